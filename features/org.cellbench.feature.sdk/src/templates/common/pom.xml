<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example.plugin</groupId>
  <artifactId>example-id</artifactId>
  <version>1.0.0</version>

  <properties>
    <!-- On another computer, build with -Dcellbench.sdk=FOLDER. -->
    <cellbench.sdk>SDK_FOLDER</cellbench.sdk>
    <cellbench.version>SDK_VERSION</cellbench.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cellbench</groupId><artifactId>core</artifactId><version>${cellbench.version}</version>
      <scope>system</scope><systemPath>${cellbench.sdk}/lib/org.cellbench.core-${cellbench.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.cellbench</groupId><artifactId>text</artifactId><version>${cellbench.version}</version>
      <scope>system</scope><systemPath>${cellbench.sdk}/lib/org.cellbench.text-${cellbench.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.cellbench</groupId><artifactId>chemistry</artifactId><version>${cellbench.version}</version>
      <scope>system</scope><systemPath>${cellbench.sdk}/lib/org.cellbench.chemistry-${cellbench.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.cellbench</groupId><artifactId>instrument</artifactId><version>${cellbench.version}</version>
      <scope>system</scope><systemPath>${cellbench.sdk}/lib/org.cellbench.instrument-${cellbench.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.cellbench</groupId><artifactId>analysis</artifactId><version>${cellbench.version}</version>
      <scope>system</scope><systemPath>${cellbench.sdk}/lib/org.cellbench.analysis-${cellbench.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.cellbench</groupId><artifactId>exchange</artifactId><version>${cellbench.version}</version>
      <scope>system</scope><systemPath>${cellbench.sdk}/lib/org.cellbench.exchange-${cellbench.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.cellbench</groupId><artifactId>conformance</artifactId><version>${cellbench.version}</version>
      <scope>system</scope><systemPath>${cellbench.sdk}/lib/org.cellbench.conformance-${cellbench.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>example-id</finalName>
    <plugins>
      <plugin>
        <!-- Makes the jar a bundle: it writes the manifest, and declares each @Component. -->
        <groupId>biz.aQute.bnd</groupId><artifactId>bnd-maven-plugin</artifactId><version>7.2.1</version>
        <extensions>true</extensions>
        <configuration><bnd>-noimportjava: true</bnd></configuration>
        <executions><execution><id>jar</id><goals><goal>jar</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version>
        <configuration>
          <!-- The simulated instruments and the links, for the conformance kit. -->
          <additionalClasspathElements>
            <element>${cellbench.sdk}/test-lib/org.cellbench.simulator.jar</element>
            <element>${cellbench.sdk}/test-lib/org.cellbench.instrument.scpi.jar</element>
            <element>${cellbench.sdk}/test-lib/org.cellbench.transport.tcp.jar</element>
            <element>${cellbench.sdk}/test-lib/org.cellbench.transport.serial.jar</element>
            <element>${cellbench.sdk}/test-lib/nrjavaserial.jar</element>
            <element>${cellbench.sdk}/test-lib/snakeyaml-engine.jar</element>
          </additionalClasspathElements>
        </configuration>
      </plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
    </plugins>
  </build>
</project>
