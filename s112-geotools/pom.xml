<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.s112</groupId>
    <artifactId>s112-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>s112-geotools</artifactId>
  <description>A GeoTools data store over any input, and features to and from GeoTools</description>

  <properties>
    <module.name>io.github.s112.geotools</module.name>
    <!-- The last release does not have this module, so there is no API to compare with. -->
    <japicmp.skip>true</japicmp.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.s112</groupId>
      <artifactId>s112-convert</artifactId>
    </dependency>
    <!-- GeoTools 33.1 in one jar. It is "provided", so that users can bring the official jars instead. -->
    <dependency>
      <groupId>org.datasyslab</groupId>
      <artifactId>geotools-wrapper</artifactId>
      <version>1.8.0-33.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>net.sf.geographiclib</groupId>
      <artifactId>GeographicLib-Java</artifactId>
      <version>1.49</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.github.s112</groupId>
      <artifactId>s112-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- That jar cannot go on the module path, so this module has a name but no descriptor. -->
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>${module.name}</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <legacyMode>true</legacyMode>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
