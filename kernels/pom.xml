<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.smolt</groupId>
    <artifactId>smolt-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>smolt-kernels</artifactId>
  <description>The OpenCL C sources.</description>
</project>
