<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.vespec</groupId>
    <artifactId>vespec-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>viewer</artifactId>
  <description>A recording or a live bus as a page in the browser</description>

  <dependencies>
    <dependency>
      <groupId>org.vespec</groupId>
      <artifactId>analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
