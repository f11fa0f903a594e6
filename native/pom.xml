<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.emucalc</groupId>
    <artifactId>emu-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>emu-native</artifactId>
  <description>The engine on CUDD</description>

  <dependencies>
    <dependency>
      <groupId>org.emucalc</groupId>
      <artifactId>emu-mucalc</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.scce</groupId>
      <artifactId>addlib-cudd</artifactId>
      <version>4.0.1</version>
    </dependency>
  </dependencies>
</project>
