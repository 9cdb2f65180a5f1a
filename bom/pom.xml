<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.isochor</groupId>
  <artifactId>isochor-bom</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>
  <name>Isochor bill of materials</name>
  <description>The versions of the API, the engine and the plugins that are tested together</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.isochor</groupId>
        <artifactId>isochor-api</artifactId>
        <version>1.1.0</version>
      </dependency>
      <dependency>
        <groupId>org.isochor</groupId>
        <artifactId>isochor-engine</artifactId>
        <version>1.1.0</version>
      </dependency>
      <dependency>
        <groupId>org.isochor</groupId>
        <artifactId>isochor-plugin-baseline</artifactId>
        <version>1.1.0</version>
      </dependency>
      <dependency>
        <groupId>org.isochor</groupId>
        <artifactId>isochor-plugin-reference</artifactId>
        <version>1.0.0</version>
      </dependency>
      <dependency>
        <groupId>org.isochor</groupId>
        <artifactId>isochor-plugin-saft</artifactId>
        <version>1.0.0</version>
      </dependency>
      <dependency>
        <groupId>org.isochor</groupId>
        <artifactId>isochor-plugin-shokouhi</artifactId>
        <version>1.1.0</version>
      </dependency>
      <dependency>
        <groupId>org.isochor</groupId>
        <artifactId>isochor-plugin-farrokhpour</artifactId>
        <version>1.1.0</version>
      </dependency>
      <dependency>
        <groupId>org.isochor</groupId>
        <artifactId>isochor-plugin-goin</artifactId>
        <version>1.1.0</version>
      </dependency>
      <dependency>
        <groupId>org.isochor</groupId>
        <artifactId>isochor-plugin-kermanpour</artifactId>
        <version>1.1.0</version>
      </dependency>
      <dependency>
        <groupId>org.isochor</groupId>
        <artifactId>isochor-plugin-hole</artifactId>
        <version>1.1.0</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <!-- Named here so that "mvn spotless:apply" works in every project of the reactor. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
