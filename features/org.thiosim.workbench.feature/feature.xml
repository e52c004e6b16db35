<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.thiosim.workbench.feature" label="Thiosim Workbench" version="0.1.0.qualifier" provider-name="Thiosim">
  <description>The window in which plants are drawn, run and exported.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0</license>
  <!-- Imported and not included, so that another product may keep its own versions. -->
  <requires>
    <import feature="org.thiosim.core.feature"/>
    <import plugin="org.eclipse.equinox.event"/>
    <import plugin="org.eclipse.e4.ui.workbench.swt"/>
    <import plugin="org.eclipse.e4.ui.workbench.renderers.swt"/>
    <!-- Wrapped with optional imports, so nothing else pulls these in. -->
    <import plugin="org.apache.batik.util"/>
    <import plugin="org.apache.batik.constants"/>
    <import plugin="org.apache.batik.i18n"/>
    <import plugin="org.apache.xmlgraphics.commons"/>
  </requires>
  <plugin id="org.thiosim.workbench" version="0.0.0"/>
</feature>
