<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.unsolvable</groupId>
    <artifactId>unsolvable</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.unsolvable.lang.ui</artifactId>
  <name>Unsolvable editor</name>

  <dependencies>
    <dependency>
      <groupId>org.unsolvable</groupId>
      <artifactId>org.unsolvable.lang</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
      <!-- Its libraries are private to its bundle. -->
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.unsolvable</groupId>
      <artifactId>org.unsolvable.platform</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${unsolvable.root}</directory>
        <includes>
          <include>examples/*.loop</include>
          <include>examples/topics.properties</include>
        </includes>
        <excludes>
          <exclude>**/*.solvable.loop</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
