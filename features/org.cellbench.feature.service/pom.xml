<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cellbench</groupId><artifactId>cellbench</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.cellbench.feature.service</artifactId>
  <packaging>pom</packaging>
  <description>What only `serve` loads</description>
  <dependencies>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.server</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.notify</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
