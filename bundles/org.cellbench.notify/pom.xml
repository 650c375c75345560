<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cellbench</groupId><artifactId>cellbench</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.cellbench.notify</artifactId>
  <description>Mail and webhook notices</description>
  <dependencies>
    <dependency><groupId>org.cellbench</groupId><artifactId>target-platform</artifactId><version>${project.version}</version><type>pom</type><scope>provided</scope></dependency>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.lab</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.cellbench</groupId><artifactId>org.cellbench.remote</artifactId><version>${project.version}</version></dependency>
    <!-- bnd.bnd embeds these. -->
    <dependency><groupId>org.eclipse.angus</groupId><artifactId>angus-mail</artifactId><version>2.0.5</version><scope>provided</scope></dependency>
    <dependency><groupId>org.eclipse.angus</groupId><artifactId>angus-activation</artifactId><version>2.0.3</version><scope>provided</scope></dependency>
  </dependencies>
</project>
