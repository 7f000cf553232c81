<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.opendaylight.odlparent</groupId>
    <artifactId>odlparent-lite</artifactId>
    <version>13.1.3</version>
    <relativePath/>
  </parent>

  <groupId>io.mplste</groupId>
  <artifactId>mplste-aggregator</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>
  <description>MPLS traffic engineering over SNMP for OpenDaylight.</description>

  <properties>
    <cyclonedx.skip>true</cyclonedx.skip>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <modules>
    <module>artifacts</module>
    <module>parent</module>
    <module>yang/mibs</module>
    <module>yang/northbound</module>
    <module>api</module>
    <module>lab</module>
    <module>impl/snmp</module>
    <module>impl/te</module>
    <module>impl/mib</module>
    <module>impl/common</module>
    <module>impl/cluster</module>
    <module>impl/platform</module>
    <module>impl/southbound</module>
    <module>impl/controller</module>
    <module>impl/cli</module>
    <module>impl/dashboard</module>
    <module>impl/journal</module>
    <module>features/odl-mplste</module>
    <module>karaf</module>
    <module>examples/application</module>
    <module>it/fuzz</module>
    <module>it/plain-karaf</module>
    <module>it</module>
  </modules>
</project>
