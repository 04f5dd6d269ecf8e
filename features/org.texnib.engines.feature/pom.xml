<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.texnib</groupId>
    <artifactId>org.texnib.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/org.texnib.parent</relativePath>
  </parent>
  <artifactId>org.texnib.engines.feature</artifactId>
  <packaging>eclipse-feature</packaging>

  <name>TeXnib Engines Feature</name>
  <description>The optional engines.</description>

  <dependencies>
    <dependency>
      <groupId>org.texnib</groupId>
      <artifactId>org.texnib.engines</artifactId>
    </dependency>
  </dependencies>
</project>
