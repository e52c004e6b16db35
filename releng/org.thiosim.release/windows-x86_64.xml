<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows-x86_64</id>
  <formats><format>zip</format></formats>
  <baseDirectory>thiosim</baseDirectory>
  <componentDescriptors><componentDescriptor>common.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${product}/plugins</directory>
      <outputDirectory>plugins</outputDirectory>
      <includes><include>org.eclipse.swt.win32.win32.x86_64_*</include></includes>
      <fileMode>0644</fileMode>
    </fileSet>
  </fileSets>
  <files>
    <file><source>${product}/thiosim.cmd</source><lineEnding>crlf</lineEnding></file>
    <file><source>workbench.cmd</source><lineEnding>crlf</lineEnding></file>
  </files>
</assembly>
