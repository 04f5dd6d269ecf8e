<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.texnib</groupId>
    <artifactId>org.texnib.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/org.texnib.parent</relativePath>
  </parent>
  <artifactId>org.texnib.swtbot.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <name>TeXnib SWTBot Tests</name>
  <description>Menus, view and preference pages, and SWTBot's input for the workbench scenarios. Built only with -Pswtbot.</description>

  <properties>
    <texnib.strict>false</texnib.strict>
  </properties>

  <repositories>
    <repository>
      <id>swtbot</id>
      <layout>p2</layout>
      <url>${swtbot.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <!-- The SWT fragment and other bundles that no manifest asks for. -->
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.texnib.host</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
