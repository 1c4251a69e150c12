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

  <artifactId>i6-driver</artifactId>
  <description>Finds the services and runs a pipeline: the library API.</description>

  <dependencies>
    <dependency>
      <groupId>inform</groupId>
      <artifactId>i6-profile</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>inform</groupId>
      <artifactId>i6-inspect</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>inform</groupId>
      <artifactId>i6-parser</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>inform</groupId>
      <artifactId>i6-spi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-xml</artifactId>
    </dependency>
  </dependencies>
</project>
