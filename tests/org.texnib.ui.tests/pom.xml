<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.texnib</groupId>
    <artifactId>org.texnib.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/org.texnib.parent</relativePath>
  </parent>
  <artifactId>org.texnib.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <name>TeXnib Workbench Tests</name>
  <description>Drives a real workbench with real key and mouse events.</description>

  <properties>
    <texnib.strict>false</texnib.strict>
  </properties>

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

  <profiles>
    <!-- The same scenarios, with the keys and clicks of SWTBot. -->
    <profile>
      <id>swtbot</id>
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
                <extraRequirements combine.children="append">
                  <requirement>
                    <type>eclipse-plugin</type>
                    <id>org.texnib.swtbot.tests</id>
                    <versionRange>0.0.0</versionRange>
                  </requirement>
                </extraRequirements>
              </dependency-resolution>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-surefire-plugin</artifactId>
            <configuration>
              <systemProperties>
                <texnib.input>swtbot</texnib.input>
              </systemProperties>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The same scenarios, in TeXlipse's editor. -->
    <profile>
      <id>texlipse</id>
      <repositories>
        <repository>
          <id>texlipse</id>
          <layout>p2</layout>
          <url>${texlipse.site}</url>
        </repository>
      </repositories>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <dependency-resolution>
                <extraRequirements combine.children="append">
                  <requirement>
                    <type>eclipse-plugin</type>
                    <id>org.eclipse.texlipse</id>
                    <versionRange>0.0.0</versionRange>
                  </requirement>
                </extraRequirements>
              </dependency-resolution>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-surefire-plugin</artifactId>
            <configuration>
              <systemProperties>
                <texnib.editor>org.eclipse.texlipse.TexEditor</texnib.editor>
              </systemProperties>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
