<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.opendaylight.odlparent</groupId>
    <artifactId>single-feature-parent</artifactId>
    <version>13.1.3</version>
    <relativePath/>
  </parent>

  <groupId>io.mplste</groupId>
  <artifactId>odl-mplste</artifactId>
  <version>0.2.0</version>
  <packaging>feature</packaging>
  <description>MPLS traffic engineering over SNMP</description>

  <dependencies>
    <dependency>
      <groupId>org.opendaylight.netconf</groupId>
      <artifactId>odl-restconf-nb</artifactId>
      <version>7.0.7</version>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
    <dependency>
      <groupId>org.opendaylight.aaa</groupId>
      <artifactId>odl-aaa-encryption-service</artifactId>
      <version>0.19.5</version>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
    <dependency>
      <groupId>org.opendaylight.odlparent</groupId>
      <artifactId>odl-netty-4</artifactId>
      <version>13.1.3</version>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
    <dependency>
      <groupId>io.mplste</groupId>
      <artifactId>mplste-platform</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.mplste</groupId>
      <artifactId>mplste-southbound</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.mplste</groupId>
      <artifactId>mplste-controller</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.mplste</groupId>
      <artifactId>mplste-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.mplste</groupId>
      <artifactId>mplste-dashboard</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <executions>
          <execution>
            <!-- The plugin alone: this feature and its own bundles, without OpenDaylight's. -->
            <id>kar</id>
            <phase>package</phase>
            <goals>
              <goal>kar</goal>
            </goals>
            <configuration>
              <classifier>plugin</classifier>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
