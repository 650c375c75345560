<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cellbench</groupId><artifactId>cellbench</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.cellbench.feature.chemistries</artifactId>
  <packaging>pom</packaging>
  <description>The built-in chemistries</description>
  <dependencies>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.chemistry.nicd</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.chemistry.nimh</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.chemistry.liion</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.chemistry.leadacid</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
