<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.isochor</groupId>
    <artifactId>isochor-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <!-- Maven formats, lints and tests these tools. The guard's script compiles its own copy. -->
  <artifactId>isochor-guard</artifactId>
  <name>Isochor release guard</name>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.isochor</groupId>
      <artifactId>isochor-app</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
