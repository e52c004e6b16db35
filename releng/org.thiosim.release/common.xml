<?xml version="1.0" encoding="UTF-8"?>
<!-- What every archive holds. Each adds its launch script and its part of SWT. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>${product}</directory>
      <outputDirectory/>
      <excludes>
        <exclude>thiosim</exclude>
        <exclude>thiosim.cmd</exclude>
        <exclude>plugins/org.eclipse.swt.gtk.*</exclude>
        <exclude>plugins/org.eclipse.swt.win32.*</exclude>
        <exclude>plugins/org.eclipse.swt.cocoa.*</exclude>
      </excludes>
      <fileMode>0644</fileMode>
    </fileSet>
    <fileSet>
      <directory>${thiosim.root}/fmus/target</directory>
      <outputDirectory>fmus</outputDirectory>
      <includes><include>*.fmu</include></includes>
      <fileMode>0644</fileMode>
    </fileSet>
    <fileSet>
      <directory>${thiosim.root}</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>THIRD-PARTY.md</include>
        <include>docs/**</include>
        <include>sdk/**</include>
      </includes>
      <excludes><exclude>**/target/**</exclude></excludes>
      <fileMode>0644</fileMode>
    </fileSet>
    <fileSet>
      <!-- javaFMI's licence asks for these two texts, and its jar has neither. -->
      <directory>${thiosim.licenceTexts}</directory>
      <outputDirectory>licences</outputDirectory>
      <includes><include>LGPL-3</include><include>GPL-3</include></includes>
      <fileMode>0644</fileMode>
    </fileSet>
  </fileSets>
</component>
