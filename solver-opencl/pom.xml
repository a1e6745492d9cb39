<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.smolt</groupId>
    <artifactId>smolt-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>smolt-solver-opencl</artifactId>
  <description>A backend on OpenCL, through JOCL.</description>

  <dependencies>
    <dependency>
      <groupId>dev.smolt</groupId>
      <artifactId>smolt-solver-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.smolt</groupId>
      <artifactId>smolt-kernels</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jocl</groupId>
      <artifactId>jocl</artifactId>
      <version>2.0.6</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.18.1</version>
    </dependency>
    <dependency>
      <groupId>dev.smolt</groupId>
      <artifactId>smolt-solver-api</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
