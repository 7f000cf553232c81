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

  <artifactId>mplste-yang-mibs</artifactId>
  <packaging>bundle</packaging>
  <description>The MIB modules, translated to YANG.</description>

  <properties>
    <mplste.exports>{local-packages}</mplste.exports>
    <!-- All Java here is generated. -->
    <odlparent.spotbugs.skip>true</odlparent.spotbugs.skip>
    <odlparent.modernizer.skip>true</odlparent.modernizer.skip>
  </properties>
</project>
