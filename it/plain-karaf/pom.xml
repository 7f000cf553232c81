<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.opendaylight.odlparent</groupId>
    <artifactId>karaf4-parent</artifactId>
    <version>13.1.3</version>
    <relativePath/>
  </parent>

  <groupId>io.mplste</groupId>
  <artifactId>mplste-it-plain-karaf</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>
  <description>An OpenDaylight with RESTCONF and without mplste, into which a test installs the plugin.</description>

  <properties>
    <karaf.localFeature>odl-restconf-nb</karaf.localFeature>
    <karaf.archiveTarGz>false</karaf.archiveTarGz>
    <karaf.archiveZip>false</karaf.archiveZip>
    <cyclonedx.skip>true</cyclonedx.skip>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.opendaylight.netconf</groupId>
      <artifactId>odl-restconf-nb</artifactId>
      <version>7.0.7</version>
      <scope>runtime</scope>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
    <dependency>
      <!-- Not booted: the test installs it after the plugin, which must work with and without it. -->
      <groupId>org.opendaylight.netconf</groupId>
      <artifactId>odl-restconf-openapi</artifactId>
      <version>7.0.7</version>
      <scope>runtime</scope>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- Each build empties the assembly, so OpenDaylight's own files must be unpacked again. -->
            <id>unpack-karaf-resources</id>
            <configuration>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
