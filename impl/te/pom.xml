<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.mplste</groupId>
    <artifactId>mplste-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../parent</relativePath>
  </parent>

  <artifactId>mplste-te</artifactId>
  <packaging>bundle</packaging>
  <description>Pure computation: bundles, the TED, paths and failures.</description>

  <properties>
    <mplste.exports>!io.mplste.te.flow,io.mplste.te.*;x-friends:="io.mplste.controller,io.mplste.mib,io.mplste.southbound"</mplste.exports>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.mplste</groupId>
      <artifactId>mplste-api</artifactId>
    </dependency>
  </dependencies>
</project>
