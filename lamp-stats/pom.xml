<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lamp</groupId>
    <artifactId>lamp-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>lamp-stats</artifactId>
  <description>Tests, corrections, root searches and the Lamp facade.</description>

  <properties>
    <module.name>lamp.stats</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>lamp</groupId>
      <artifactId>lamp-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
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
  </dependencies>
</project>
