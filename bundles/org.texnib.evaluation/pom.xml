<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.texnib</groupId>
    <artifactId>texnib-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.texnib.evaluation</artifactId>

  <name>TeXnib Evaluation</name>
  <description>Ground truth, measures and reports.</description>

  <dependencies>
    <dependency>
      <groupId>org.texnib</groupId>
      <artifactId>org.texnib.recognition</artifactId>
    </dependency>
    <dependency>
      <groupId>org.texnib</groupId>
      <artifactId>org.texnib.editing</artifactId>
    </dependency>
    <dependency>
      <groupId>org.scilab.forge</groupId>
      <artifactId>jlatexmath</artifactId>
    </dependency>
  </dependencies>
</project>
