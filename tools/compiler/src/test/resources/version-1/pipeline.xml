<?xml version="1.0" encoding="UTF-8"?>
<!-- Frozen: every later release must read this file as it is. It uses all of format 1. -->
<pipeline format="1">
  <pass name="remark">
    <option name="text" value="first"/>
    <option name="loud" value="true"/>
  </pass>
  <defaults except="remark fold-constants"/>
  <pass name="fold-constants"/>
  <defaults/>
</pipeline>
