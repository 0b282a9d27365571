<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.unsolvable</groupId>
    <artifactId>unsolvable</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.unsolvable.feature</artifactId>
  <packaging>pom</packaging>
  <name>Unsolvable feature, update site and IDE</name>

  <dependencies>
    <dependency>
      <groupId>org.unsolvable</groupId>
      <artifactId>org.unsolvable.lang.ui</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.unsolvable</groupId>
      <artifactId>org.unsolvable.platform</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="dependencies" refid="maven.compile.classpath"/>
                <ant antfile="build.xml" target="archives"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
