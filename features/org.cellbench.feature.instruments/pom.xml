<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cellbench</groupId><artifactId>cellbench</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.cellbench.feature.instruments</artifactId>
  <packaging>pom</packaging>
  <description>The built-in transports, drivers and the simulator</description>
  <dependencies>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.transport.tcp</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.transport.serial</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.transport.visa</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.instrument.scpi</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.simulator</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
