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

  <artifactId>mplste-snmp</artifactId>
  <packaging>bundle</packaging>
  <description>An asynchronous SNMP client: snmp4j over Netty.</description>

  <properties>
    <mplste.exports>io.mplste.snmp</mplste.exports>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.snmp4j</groupId>
      <artifactId>snmp4j</artifactId>
    </dependency>
    <dependency>
      <groupId>io.netty</groupId>
      <artifactId>netty-transport</artifactId>
    </dependency>
  </dependencies>
</project>
