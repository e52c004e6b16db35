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
      <artifactId>org.thiosim.fmi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.thiosim</groupId>
      <artifactId>org.thiosim.studies</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src</directory><excludes><exclude>**/*.java</exclude></excludes></resource>
    </resources>
  </build>

  <profiles>
    <profile>
      <!-- For ./benchmark: the baselines need libraries that the product lacks. -->
      <id>benchmark</id>
      <activation><property><name>benchmark</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>copy-dependencies</goal></goals>
                <configuration>
                  <includeArtifactIds>hipparchus-core,hipparchus-ode</includeArtifactIds>
                  <stripVersion>true</stripVersion>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
