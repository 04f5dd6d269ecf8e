<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.texnib</groupId>
    <artifactId>texnib-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.texnib.cli</artifactId>

  <name>TeXnib Command Line</name>
  <description>The texnib command.</description>

  <dependencies>
    <dependency>
      <groupId>org.texnib</groupId>
      <artifactId>org.texnib.recognition</artifactId>
    </dependency>
    <dependency>
      <groupId>org.texnib</groupId>
      <artifactId>org.texnib.evaluation</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>
</project>
