<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.opendaylight.odlparent</groupId>
    <artifactId>bundle-parent</artifactId>
    <version>13.1.3</version>
    <relativePath/>
  </parent>

  <groupId>io.mplste</groupId>
  <artifactId>mplste-example-application</artifactId>
  <version>0.2.0</version>
  <packaging>bundle</packaging>
  <description>An OpenDaylight application that is built against mplste's API alone.</description>

  <properties>
    <cyclonedx.skip>true</cyclonedx.skip>
    <jacoco.skip>true</jacoco.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <odlparent.dependency.skip>true</odlparent.dependency.skip>
    <spotbugs.jvmArgs>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</spotbugs.jvmArgs>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.mplste</groupId>
        <artifactId>mplste-artifacts</artifactId>
        <version>0.2.0</version>
        <scope>import</scope>
        <type>pom</type>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>io.mplste</groupId>
      <artifactId>mplste-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <configuration>
          <instructions>
            <Export-Package/>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
