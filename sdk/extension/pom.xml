<?xml version="1.0" encoding="UTF-8"?>
<!-- mvn package -Dthiosim.site=jar:file:/PATH/thiosim-VERSION-site.zip!/ -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>com.example.guard</artifactId>
  <version>1.0.0</version>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <tycho.version>4.0.13</tycho.version>
  </properties>

  <repositories>
    <repository>
      <id>thiosim</id>
      <layout>p2</layout>
      <url>${thiosim.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <!-- Writes a description in OSGI-INF for each @Component. -->
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-ds-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration><enabled>true</enabled><dsVersion>1.4</dsVersion></configuration>
      </plugin>
    </plugins>
  </build>
</project>
