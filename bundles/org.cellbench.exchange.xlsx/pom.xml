<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cellbench</groupId><artifactId>cellbench</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.cellbench.exchange.xlsx</artifactId>
  <description>Reads and writes xlsx workbooks</description>
  <dependencies>
    <dependency><groupId>org.cellbench</groupId><artifactId>target-platform</artifactId><version>${project.version}</version><type>pom</type><scope>provided</scope></dependency>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.exchange</artifactId><version>${project.version}</version></dependency>
    <!-- Not bundles: bnd.bnd embeds them. -->
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><version>0.20.2</version><scope>provided</scope></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId><version>0.20.2</version><scope>provided</scope></dependency>
  </dependencies>
</project>
