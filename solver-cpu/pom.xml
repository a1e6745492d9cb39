<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.smolt</groupId>
    <artifactId>smolt-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>smolt-solver-cpu</artifactId>
  <description>A backend on the Java Vector API and threads.</description>

  <dependencies>
    <dependency>
      <groupId>dev.smolt</groupId>
      <artifactId>smolt-solver-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.smolt</groupId>
      <artifactId>smolt-solver-api</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <!-- javac always warns of an incubating module, so .ci/run looks for other warnings here. -->
    <lint.failOnWarning>false</lint.failOnWarning>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>narrow-vectors</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>--add-modules jdk.incubator.vector -XX:+IgnoreUnrecognizedVMOptions -XX:UseAVX=2 -XX:ActiveProcessorCount=64 -Dsmolt.contract.points=257</argLine>
            </configuration>
          </execution>
          <execution>
            <id>no-vector-module</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>-Dsmolt.expectScalar=true -Dsmolt.contract.points=257</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
