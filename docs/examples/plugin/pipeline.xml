<pipeline format="1">
  <pass name="strip-calls">
    <option name="routines" value="Log"/>
  </pass>
  <defaults except="strip-calls"/>
</pipeline>
