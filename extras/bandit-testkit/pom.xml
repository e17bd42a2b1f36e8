<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.functionalbandits</groupId>
    <artifactId>functional-bandits</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>bandit-testkit</artifactId>
  <description>Checks that a plugin keeps the API's contract, and that code has not become slower.</description>

  <properties>
    <module.name>org.functionalbandits.testkit</module.name>
    <library.skip>false</library.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.functionalbandits</groupId>
      <artifactId>bandit-io</artifactId>
    </dependency>
    <!-- Provided, so that it stays out of the distribution: only PluginContract uses it. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
