<?xml version="1.0" encoding="UTF-8"?>
<!-- The product as a folder, which runs on each system that the site has an SWT for. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>product</id>
  <formats><format>dir</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>target/repository</directory>
      <outputDirectory/>
      <includes><include>plugins/*</include></includes>
    </fileSet>
    <fileSet>
      <directory>root</directory>
      <outputDirectory/>
      <excludes><exclude>thiosim</exclude></excludes>
    </fileSet>
    <fileSet>
      <directory>../../examples</directory>
      <outputDirectory>examples</outputDirectory>
      <excludes><exclude>**/target/**</exclude></excludes>
    </fileSet>
    <fileSet>
      <directory>../../validation</directory>
      <outputDirectory>validation</outputDirectory>
    </fileSet>
  </fileSets>
  <files>
    <file><source>root/thiosim</source><fileMode>0755</fileMode></file>
  </files>
</assembly>
