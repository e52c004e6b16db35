<?xml version="1.0" encoding="UTF-8"?>
<!-- For SiteTest: makes a product of an older Equinox, and then installs Thiosim's features in it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>other</artifactId>
  <version>1.0.0</version>
  <packaging>eclipse-repository</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <tycho.version>4.0.13</tycho.version>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target><file>other.target</file></target>
          <environments>
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
          </environments>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>make</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
          <execution>
            <id>install-thiosim</id>
            <phase>package</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <destination>target/products/other/linux/gtk/x86_64</destination>
              <profile>DefaultProfile</profile>
              <repositories>${thiosim.site}</repositories>
              <installIUs>${thiosim.features}</installIUs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
