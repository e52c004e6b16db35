<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>site</id>
  <formats><format>zip</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${product}/../repository</directory>
      <outputDirectory/>
    </fileSet>
    <fileSet>
      <directory>${thiosim.licenceTexts}</directory>
      <outputDirectory>licences</outputDirectory>
      <includes><include>LGPL-3</include><include>GPL-3</include></includes>
    </fileSet>
  </fileSets>
  <files>
    <file><source>${thiosim.root}/LICENSE</source></file>
    <file><source>${thiosim.root}/THIRD-PARTY.md</source></file>
  </files>
</assembly>
