<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.smolt</groupId>
    <artifactId>smolt-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>smolt-solver-api</artifactId>
  <description>The problem, the backward iteration, the Backend interface and a scalar reference backend.</description>

  <build>
    <plugins>
      <plugin>
        <!-- Every backend inherits the contract test. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
