<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.functionalbandits</groupId>
    <artifactId>functional-bandits</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>bandit-api</artifactId>
  <description>What a plugin implements, and the values that pass through it.</description>

  <properties>
    <module.name>org.functionalbandits.api</module.name>
    <library.skip>false</library.skip>
  </properties>
</project>
