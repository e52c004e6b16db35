<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thiosim.core.feature" label="Thiosim Core" version="0.1.0.qualifier" provider-name="Thiosim">
  <description>The simulation engine and the command line.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <!-- Imported and not included, so that another product may keep its own version. -->
  <requires>
    <import plugin="org.apache.felix.scr"/>
  </requires>
  <plugin id="org.thiosim.files" version="0.0.0"/>
  <plugin id="org.thiosim.equations" version="0.0.0"/>
  <plugin id="org.thiosim.solver" version="0.0.0"/>
  <plugin id="org.thiosim.tables" version="0.0.0"/>
  <plugin id="org.thiosim.cli" version="0.0.0"/>
  <plugin id="org.thiosim.launcher" version="0.0.0"/>
  <plugin id="org.thiosim.kinetics" version="0.0.0"/>
  <plugin id="org.thiosim.flowsheet" version="0.0.0"/>
  <plugin id="org.thiosim.studies" version="0.0.0"/>
</feature>
