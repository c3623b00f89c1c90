<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <!-- That of the main archive, so that this one unpacks into it. -->
  <baseDirectory>vespec-${project.version}</baseDirectory>
  <componentDescriptors>
    <componentDescriptor>parts.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
