<plugin format="1" interface="1" name="author-tools" version="1.0">
  <backend name="world">
    <option name="classes" type="boolean" default="false" description="Whether classes are listed too"/>
  </backend>
  <pass name="strip-calls" before="fold-constants">
    <option name="routines" description="The routines, separated by commas"/>
  </pass>
</plugin>
