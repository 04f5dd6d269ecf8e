<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.texnib</groupId>
    <artifactId>org.texnib.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../org.texnib.parent</relativePath>
  </parent>
  <artifactId>org.texnib.site</artifactId>
  <packaging>eclipse-repository</packaging>

  <name>TeXnib Update Site</name>
  <description>The zipped p2 repository.</description>

  <dependencies>
    <dependency>
      <groupId>org.texnib</groupId>
      <artifactId>org.texnib.engines</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Signs each artifact with GnuPG's default key, or that of gpg.keyname, before the site is zipped. -->
    <profile>
      <id>sign</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-gpg-plugin</artifactId>
            <version>${tycho.version}</version>
            <executions>
              <execution>
                <goals>
                  <goal>sign-p2-artifacts</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
