<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.isochor</groupId>
    <artifactId>isochor-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>isochor-api</artifactId>
  <name>Isochor API</name>

  <dependencies>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- "mvn verify -Dbaseline=VERSION" fails if the API breaks what that release exported. -->
    <profile>
      <id>compatibility</id>
      <activation>
        <property>
          <name>baseline</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion>
                <dependency>
                  <groupId>org.isochor</groupId>
                  <artifactId>isochor-api</artifactId>
                  <version>${baseline}</version>
                  <type>jar</type>
                </dependency>
              </oldVersion>
              <parameter>
                <onlyModified>true</onlyModified>
                <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
              </parameter>
            </configuration>
            <executions>
              <execution>
                <id>callers</id>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
              <!-- Interfaces that others implement may not gain an abstract method either. -->
              <execution>
                <id>implementers</id>
                <goals>
                  <goal>cmp</goal>
                </goals>
                <configuration>
                  <parameter>
                    <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                    <includeExclusively>true</includeExclusively>
                    <includes>
                      <include>org.isochor.api.Plugin</include>
                      <include>org.isochor.api.Analysis</include>
                      <include>org.isochor.api.ModelReader</include>
                      <include>org.isochor.api.study.Progress</include>
                    </includes>
                    <excludes>
                      <exclude>org.isochor.api.Analysis$Input</exclude>
                    </excludes>
                  </parameter>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
