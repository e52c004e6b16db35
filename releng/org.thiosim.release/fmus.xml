<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>fmus</id>
  <formats><format>zip</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${thiosim.root}/fmus/target</directory>
      <outputDirectory/>
      <includes><include>*.fmu</include></includes>
    </fileSet>
  </fileSets>
</assembly>
