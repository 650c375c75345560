<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cellbench</groupId><artifactId>cellbench</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.cellbench.tests</artifactId>
  <description>Tests across bundles, and of the built product as a user runs it</description>
  <dependencies>
    <dependency><groupId>org.cellbench</groupId><artifactId>product</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
    <dependency><groupId>biz.aQute.bnd</groupId><artifactId>biz.aQute.bndlib</artifactId><version>${bnd.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.conformance</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
