<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.vespec</groupId>
    <artifactId>vespec-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>architecture</artifactId>
  <description>Tests that hold the layers apart, and the public API to what was released</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.vespec</groupId>
      <artifactId>vespec-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.vespec</groupId>
      <artifactId>fleet</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Needs the jars that .ci/build-release makes. -->
    <profile>
      <id>released</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersions>
                <dependency>
                  <groupId>released</groupId>
                  <artifactId>monitor-runtime</artifactId>
                  <version>0</version>
                  <systemPath>${project.build.directory}/released/monitor-runtime.jar</systemPath>
                </dependency>
                <dependency>
                  <groupId>released</groupId>
                  <artifactId>adapters</artifactId>
                  <version>0</version>
                  <systemPath>${project.build.directory}/released/adapters.jar</systemPath>
                </dependency>
              </oldVersions>
              <newVersions>
                <dependency>
                  <groupId>org.vespec</groupId>
                  <artifactId>monitor-runtime</artifactId>
                  <version>${project.version}</version>
                  <systemPath>${project.basedir}/../monitor-runtime/target/monitor-runtime-${project.version}.jar</systemPath>
                </dependency>
                <dependency>
                  <groupId>org.vespec</groupId>
                  <artifactId>adapters</artifactId>
                  <version>${project.version}</version>
                  <systemPath>${project.basedir}/../adapters/target/adapters-${project.version}.jar</systemPath>
                </dependency>
              </newVersions>
              <parameter>
                <includes>
                  <include>org.vespec.runtime</include>
                  <include>org.vespec.runtime.generated</include>
                  <include>org.vespec.adapters</include>
                </includes>
                <includeExclusively>true</includeExclusively>
                <accessModifier>protected</accessModifier>
                <onlyModified>true</onlyModified>
                <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
                <ignoreMissingNewVersion>false</ignoreMissingNewVersion>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
