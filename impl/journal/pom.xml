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

  <artifactId>mplste-journal</artifactId>
  <packaging>bundle</packaging>
  <description>Makes a standalone OpenDaylight recover its last commits after a crash.</description>

  <properties>
    <mplste.exports>io.mplste.journal</mplste.exports>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.opendaylight.controller</groupId>
      <artifactId>sal-akka-segmented-journal</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.opendaylight.controller</groupId>
      <artifactId>sal-distributed-datastore</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
    </dependency>
  </dependencies>
</project>
