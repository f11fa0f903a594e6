<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.emucalc</groupId>
    <artifactId>emu-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>emu-mucalc</artifactId>
  <description>Energy games, the energy μ-calculus and its evaluator</description>

  <dependencies>
    <dependency>
      <groupId>org.emucalc</groupId>
      <artifactId>emu-symbolic</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bitbucket.vahidi</groupId>
      <artifactId>jdd</artifactId>
      <version>108</version>
    </dependency>
  </dependencies>
</project>
