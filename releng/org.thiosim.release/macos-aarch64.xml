<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>macos-aarch64</id>
  <formats><format>tar.gz</format></formats>
  <baseDirectory>thiosim</baseDirectory>
  <componentDescriptors><componentDescriptor>common.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${product}/plugins</directory>
      <outputDirectory>plugins</outputDirectory>
      <includes><include>org.eclipse.swt.cocoa.macosx.aarch64_*</include></includes>
      <fileMode>0644</fileMode>
    </fileSet>
  </fileSets>
  <files>
    <file><source>${product}/thiosim</source><fileMode>0755</fileMode></file>
    <file><source>workbench.command</source><fileMode>0755</fileMode></file>
  </files>
</assembly>
