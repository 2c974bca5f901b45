<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lamp</groupId>
    <artifactId>lamp-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>lamp-report</artifactId>
  <description>Findings out: text, tables, JSON and HTML.</description>

  <properties>
    <module.name>lamp.report</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>lamp</groupId>
      <artifactId>lamp-api</artifactId>
    </dependency>
    <dependency>
      <groupId>lamp</groupId>
      <artifactId>lamp-stats</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>lamp</groupId>
      <artifactId>lamp-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>lamp</groupId>
      <artifactId>lamp-miner-eclat</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
