<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lamp</groupId>
    <artifactId>lamp-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>lamp-api</artifactId>
  <description>The plugin interfaces, the data types they share, and plugin lookup.</description>

  <properties>
    <module.name>lamp.api</module.name>
  </properties>
</project>
