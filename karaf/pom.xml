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
  <artifactId>mplste-karaf</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>
  <description>An OpenDaylight distribution that boots mplste.</description>

  <properties>
    <karaf.localFeature>odl-mplste</karaf.localFeature>
    <karaf.archiveZip>false</karaf.archiveZip>
    <cyclonedx.skip>true</cyclonedx.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.mplste</groupId>
      <artifactId>odl-mplste</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
      <type>xml</type>
      <classifier>features</classifier>
    </dependency>
    <dependency>
      <!-- A boot bundle of its own, since the datastore still needs it when the plugin is uninstalled. -->
      <groupId>io.mplste</groupId>
      <artifactId>mplste-journal</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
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
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <configuration>
          <!-- The archives are too large to copy into the local repository at each build. -->
          <attach>false</attach>
          <bootFeatures combine.children="append">
            <feature>odl-restconf-openapi</feature>
          </bootFeatures>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
