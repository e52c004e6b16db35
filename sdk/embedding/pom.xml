<?xml version="1.0" encoding="UTF-8"?>
<!-- mvn compile exec:java -Dthiosim.repository=file:/PATH/release/maven -Dexec.args=PLANT -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>embedding</artifactId>
  <version>1.0.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <thiosim.version>0.1.0-SNAPSHOT</thiosim.version>
  </properties>

  <repositories>
    <repository>
      <id>thiosim</id>
      <url>${thiosim.repository}</url>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>org.thiosim</groupId>
      <artifactId>org.thiosim.fmi</artifactId>
      <version>${thiosim.version}</version>
    </dependency>
    <!-- No code names the types of equipment; the catalog finds them. -->
    <dependency>
      <groupId>org.thiosim</groupId>
      <artifactId>org.thiosim.equipment</artifactId>
      <version>${thiosim.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <configuration><mainClass>com.example.RunAndExport</mainClass></configuration>
      </plugin>
    </plugins>
  </build>
</project>
