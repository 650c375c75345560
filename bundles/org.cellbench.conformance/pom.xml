<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cellbench</groupId><artifactId>cellbench</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.cellbench.conformance</artifactId>
  <description>The tests that every driver must pass. It ships in the SDK, and is no part of the running product</description>
  <dependencies>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.instrument</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter-api</artifactId><version>5.14.5</version><scope>provided</scope></dependency>
  </dependencies>
</project>
