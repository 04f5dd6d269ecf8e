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
      <groupId>org.texnib</groupId>
      <artifactId>org.texnib.engines</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>full</id>
      <activation>
        <property>
          <name>!texnib.launcher</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <!-- JLaTeXMath's licence asks that its sources go with it. -->
              <execution>
                <id>library-sources</id>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeArtifactIds>jlatexmath</includeArtifactIds>
                  <classifier>sources</classifier>
                  <outputDirectory>${project.build.directory}/library-sources</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <version>3.7.1</version>
            <configuration>
              <descriptors>
                <descriptor>${texnib.root}/releng/command-line/assembly.xml</descriptor>
              </descriptors>
              <finalName>texnib-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
            </configuration>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
