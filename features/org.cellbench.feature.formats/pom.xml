<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cellbench</groupId><artifactId>cellbench</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.cellbench.feature.formats</artifactId>
  <packaging>pom</packaging>
  <description>Other cyclers' exports, Parquet and xlsx</description>
  <dependencies>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.exchange.cyclers</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.exchange.parquet</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.exchange.xlsx</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
