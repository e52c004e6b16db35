<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thiosim</groupId>
    <artifactId>org.thiosim.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.thiosim.release</artifactId>
  <packaging>pom</packaging>

  <properties>
    <product>${thiosim.root}/releng/org.thiosim.product/target/thiosim</product>
    <thiosim.licenceTexts>/usr/share/common-licenses</thiosim.licenceTexts>
  </properties>

  <dependencies>
    <!-- Only so that the product and the FMUs are built first. -->
    <dependency>
      <groupId>org.thiosim</groupId>
      <artifactId>org.thiosim.fmus</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <id>archives</id>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <descriptors>
                <descriptor>linux-x86_64.xml</descriptor>
                <descriptor>windows-x86_64.xml</descriptor>
                <descriptor>macos-x86_64.xml</descriptor>
                <descriptor>macos-aarch64.xml</descriptor>
                <descriptor>site.xml</descriptor>
                <descriptor>fmus.xml</descriptor>
              </descriptors>
              <outputDirectory>${thiosim.root}/target/release</outputDirectory>
              <finalName>thiosim-${project.version}</finalName>
              <appendAssemblyId>true</appendAssemblyId>
              <recompressZippedFiles>false</recompressZippedFiles>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
