<?xml version="1.0" encoding="UTF-8"?>
<!-- Frozen: every later release must read this file as it is. It uses all of format 1. -->
<plugin format="1" interface="1" name="samples" version="1.2"
        xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="plugin-1.xsd">
  <backend name="zcode" replaces="true"/>
  <pass name="remark" after="fold-constants" before="simplify-branches not-installed">
    <option name="text" type="text" default="café &amp; bar" description="What to say, 100% of the time"/>
    <option name="times" type="integer" default="1"/>
    <option name="loud" type="boolean"/>
  </pass>
  <front-end name="greeting" before="inform6"/>
  <filter name="answer" after="i6t" replaces="false"/>
</plugin>
