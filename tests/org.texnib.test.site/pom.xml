<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.texnib</groupId>
    <artifactId>org.texnib.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/org.texnib.parent</relativePath>
  </parent>
  <artifactId>org.texnib.test.site</artifactId>
  <packaging>eclipse-repository</packaging>

  <name>TeXnib Test Site</name>
  <description>The workbench tests and their libraries, to install into an Eclipse. Built only with -Pinstalled.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skipArchive>true</skipArchive>
          <xzCompress>false</xzCompress>
          <!-- Whatever the tests need beyond a bare Eclipse, without a list to keep up. -->
          <includeAllDependencies>true</includeAllDependencies>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
