<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.thiosim</groupId>
    <artifactId>org.thiosim.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.thiosim.fmus</artifactId>
  <packaging>pom</packaging>

  <dependencies>
    <!-- Only so that the product is built first. -->
    <dependency>
      <groupId>org.thiosim</groupId>
      <artifactId>org.thiosim.product</artifactId>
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
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>export</id>
            <phase>package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>Export.java</argument>
                <argument>${thiosim.root}/target/skipped-tests.txt</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
