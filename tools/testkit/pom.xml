<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>inform</groupId>
    <artifactId>i6</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>i6-testkit</artifactId>
  <description>Compiles and plays Inform programs for the tests of other modules, and of outside back ends.</description>

  <build>
    <resources>
      <resource>
        <directory>../compiler/src/test/inform</directory>
        <targetPath>language-tests</targetPath>
      </resource>
    </resources>
  </build>
</project>
