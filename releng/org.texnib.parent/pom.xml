<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.texnib</groupId>
    <artifactId>texnib-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.texnib.parent</artifactId>
  <packaging>pom</packaging>

  <name>TeXnib Eclipse Parent</name>
  <description>The Tycho settings, kept out of the root so that the plain modules build without Tycho.</description>

  <properties>
    <tycho.version>4.0.13</tycho.version>
    <texnib.target>oldest</texnib.target>
    <texnib.java>JavaSE-17</texnib.java>
    <swtbot.site>https://download.eclipse.org/technology/swtbot/releases/latest/</swtbot.site>
    <texlipse.site>https://download.eclipse.org/texlipse/updates/release/latest/</texlipse.site>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <!-- With pomDependencies below, this lets Tycho see the plain Maven jars. -->
  <dependencies>
    <dependency>
      <groupId>org.texnib</groupId>
      <artifactId>org.texnib.latex</artifactId>
    </dependency>
    <dependency>
      <groupId>org.texnib</groupId>
      <artifactId>org.texnib.recognition</artifactId>
    </dependency>
    <dependency>
      <groupId>org.texnib</groupId>
      <artifactId>org.texnib.editing</artifactId>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-compiler-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <failOnWarning>${texnib.strict}</failOnWarning>
            <showWarnings>true</showWarnings>
            <showDeprecation>true</showDeprecation>
            <useProjectSettings>false</useProjectSettings>
            <compilerArgs>
              <!-- Eclipse's compiler does not know all of javac's names for warnings. -->
              <arg>-warn:-warningToken</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <useUIHarness>true</useUIHarness>
            <useUIThread>false</useUIThread>
            <trimStackTrace>false</trimStackTrace>
            <runOrder>alphabetical</runOrder>
            <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
            <systemProperties>
              <texnib.data>${texnib.data}</texnib.data>
              <!-- Keeps AWT's Robot from loading GTK a second time, on another thread than SWT's. -->
              <awt.robot.gtk>false</awt.robot.gtk>
              <!-- SWTBot has no layout for a locale without a country. -->
              <org.eclipse.swtbot.keyboard.layout>EN_US</org.eclipse.swtbot.keyboard.layout>
            </systemProperties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${texnib.root}/releng/targets/${texnib.target}.target</file>
          </target>
          <executionEnvironment>${texnib.java}</executionEnvironment>
          <pomDependencies>consider</pomDependencies>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- A release keeps the time of its build as its qualifier too. -->
          <strictVersions>false</strictVersions>
          <forceContextQualifier>${texnib.qualifier}</forceContextQualifier>
          <additionalFileSets>
            <fileSet>
              <directory>${texnib.root}</directory>
              <includes>
                <include>LICENSE</include>
                <include>NOTICE</include>
              </includes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-source-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>plugin-source</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Cocoa runs a user interface only on a process's first thread. -->
    <profile>
      <id>macos</id>
      <activation>
        <os>
          <family>mac</family>
        </os>
      </activation>
      <properties>
        <tycho.testArgLine>-XstartOnFirstThread</tycho.testArgLine>
      </properties>
    </profile>

    <!-- Builds and tests against the newest Eclipse. Run Maven on JDK 25. -->
    <profile>
      <id>newest</id>
      <properties>
        <texnib.target>newest</texnib.target>
        <texnib.java>JavaSE-25</texnib.java>
        <!-- What a later Eclipse deprecates must stay in use while the oldest is supported. -->
        <texnib.strict>false</texnib.strict>
      </properties>
    </profile>
  </profiles>
</project>
