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

  <artifactId>mplste-fuzz</artifactId>
  <packaging>jar</packaging>
  <description>Fuzz targets for the parsers. Each lies in its parser's package, to reach what is not public.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.mplste</groupId>
      <artifactId>mplste-mib</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.mplste</groupId>
      <artifactId>mplste-mib</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.mplste</groupId>
      <artifactId>mplste-platform</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.mplste</groupId>
      <artifactId>mplste-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.mplste</groupId>
      <artifactId>mplste-lab</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.opendaylight.mdsal</groupId>
      <artifactId>mdsal-binding-dom-codec</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.opendaylight.mdsal</groupId>
      <artifactId>mdsal-binding-generator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.opendaylight.mdsal</groupId>
      <artifactId>mdsal-binding-runtime-spi</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.opendaylight.yangtools</groupId>
      <artifactId>yang-parser-impl</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.opendaylight.netconf</groupId>
      <artifactId>restconf-nb</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
