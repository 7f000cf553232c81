<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.mplste</groupId>
    <artifactId>mplste-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../parent</relativePath>
  </parent>

  <artifactId>mplste-dashboard</artifactId>
  <packaging>bundle</packaging>
  <description>The web page, fed by RESTCONF alone.</description>

  <dependencies>
    <dependency>
      <groupId>org.opendaylight.aaa.web</groupId>
      <artifactId>web-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>javax.servlet</groupId>
      <artifactId>javax.servlet-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${project.build.directory}/webjars</directory>
        <targetPath>web/lib</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <!-- Only the files that the page loads. package.json names the same versions, for their types. -->
            <id>unpack-webjars</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>cytoscape</artifactId>
                  <version>3.33.1</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>lit-html</artifactId>
                  <version>3.3.1</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>uplot</artifactId>
                  <version>1.6.30</version>
                </artifactItem>
              </artifactItems>
              <includes>
                **/webjars/*/*/LICENSE,
                **/cytoscape/*/dist/cytoscape.esm.min.mjs,
                **/lit-html/*/lit-html.js, **/lit-html/*/directive.js, **/lit-html/*/directive-helpers.js,
                **/lit-html/*/directives/keyed.js,
                **/uplot/*/dist/uPlot.esm.js, **/uplot/*/dist/uPlot.min.css
              </includes>
              <excludes>**/development/**, **/node/**</excludes>
              <outputDirectory>${project.build.directory}/webjars</outputDirectory>
              <fileMappers>
                <org.codehaus.plexus.components.io.filemappers.RegExpFileMapper>
                  <pattern>^META-INF/resources/webjars/([^/]+)/[^/]+/(dist/)?</pattern>
                  <replacement>$1/</replacement>
                </org.codehaus.plexus.components.io.filemappers.RegExpFileMapper>
              </fileMappers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
