<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.vespec</groupId>
    <artifactId>vespec-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>editor</artifactId>
  <description>The language server; the VS Code extension in vscode/ is built apart, with npm</description>

  <dependencies>
    <dependency>
      <groupId>org.vespec</groupId>
      <artifactId>monitor-gen</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <version>1.0.0</version>
    </dependency>
  </dependencies>
</project>
