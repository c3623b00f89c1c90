<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>door-rig</artifactId>
  <version>1.0</version>
  <description>A program that compiles a spec in its build, and embeds the monitor</description>

  <properties>
    <vespec.version>0.1.0</vespec.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <monitors>${project.build.directory}/generated-sources/vespec</monitors>
  </properties>

  <dependencies>
    <!-- All that the program needs when it runs. -->
    <dependency>
      <groupId>org.vespec</groupId>
      <artifactId>monitor-runtime</artifactId>
      <version>${vespec.version}</version>
    </dependency>
    <!-- The spec compiler, for the build alone. -->
    <dependency>
      <groupId>org.vespec</groupId>
      <artifactId>vespec-cli</artifactId>
      <version>${vespec.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>door-rig</finalName>
    <plugins>
      <!-- An error in the spec fails the build. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.vespec.cli.Main</argument>
                <argument>compile</argument>
                <argument>src/main/vespec/doors.vespec</argument>
                <argument>--package=com.example.rig</argument>
                <argument>--output=${monitors}</argument>
              </arguments>
              <sourceRoot>${monitors}</sourceRoot>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <!-- target/lib gets the jars that are needed at run time. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
