<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thiosim</groupId>
    <artifactId>org.thiosim.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.thiosim.benchmarks</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.thiosim</groupId>
      <artifactId>org.thiosim.testing</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.thiosim</groupId>
      <artifactId>org.thiosim.flowsheet</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.thiosim</groupId>
      <artifactId>org.thiosim.studies</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
