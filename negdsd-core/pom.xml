<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.negdsd</groupId>
    <artifactId>negdsd-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>negdsd-core</artifactId>
  <name>negdsd-core</name>
  <description>Signed graphs, peels, the solver and the edge table reader.</description>

  <dependencies>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <!-- Mutation tests of all that could give a false bound. Too slow for CI. -->
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <configuration>
              <targetClasses>${mutate}</targetClasses>
              <targetTests>${against}</targetTests>
              <excludedTestClasses>
                <!-- Whole runs take too long for each mutant, so the parts' own tests must do. -->
                <test>org.negdsd.internal.method.*</test>
              </excludedTestClasses>
              <!-- Counting steps changes when a run stops, and no bound. -->
              <avoidCallsTo>
                <class>org.negdsd.internal.run.Budget</class>
              </avoidCallsTo>
              <outputFormats>
                <format>HTML</format>
                <format>CSV</format>
              </outputFormats>
              <jvmArgs>
                <arg>-Djqwik.seeds.whenfixed=ALLOW</arg>
                <arg>-Djqwik.database=</arg>
                <arg>-Dthinning=${thinning}</arg>
                <!-- A JVM lives only until a mutant loops. -->
                <arg>-XX:TieredStopAtLevel=1</arg>
                <arg>-XX:+UseSerialGC</arg>
                <arg>-Djqwik.shrinking.default=OFF</arg>
                <arg>-Djqwik.reporting.onlyfailures=true</arg>
              </jvmArgs>
              <threads>2</threads>
              <timeoutConstant>1500</timeoutConstant>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
      <properties>
        <mutate>org.negdsd.internal.reduce.*,org.negdsd.internal.bound.*,org.negdsd.internal.tighten.*,org.negdsd.internal.branch.*,org.negdsd.internal.small.*,org.negdsd.internal.spectral.*,org.negdsd.internal.linear.*,org.negdsd.internal.connect.*,org.negdsd.internal.query.*,org.negdsd.internal.shared.Up,org.negdsd.internal.flow.*,org.negdsd.internal.sorted.*,org.negdsd.internal.camps.*,org.negdsd.internal.kernel.*,org.negdsd.internal.problem.*</mutate>
        <thinning>1</thinning>
        <against>org.negdsd.internal.*</against>
      </properties>
    </profile>
  </profiles>
</project>
