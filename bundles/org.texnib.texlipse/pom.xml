<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.texnib</groupId>
    <artifactId>org.texnib.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/org.texnib.parent</relativePath>
  </parent>
  <artifactId>org.texnib.texlipse</artifactId>
  <packaging>eclipse-plugin</packaging>

  <name>TeXnib for TeXlipse</name>
  <description>What TeXlipse knows about the project. Binds to TeXlipse at run time.</description>

  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <plugins>
      <!-- These tests need no workbench. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
