<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.headroom</groupId>
    <artifactId>headroom-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>headroom-distribution</artifactId>
  <packaging>pom</packaging>
  <description>The archive that runs with only a JRE.</description>

  <modules>
    <module>servers</module>
  </modules>

  <!-- These only put the build in order: the archive takes each module's output as it lies. -->
  <dependencies>
    <dependency>
      <groupId>io.headroom</groupId>
      <artifactId>headroom-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.headroom</groupId>
      <artifactId>headroom-servers</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.headroom</groupId>
      <artifactId>headroom-topology-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.headroom</groupId>
      <artifactId>headroom-solver-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.headroom</groupId>
      <artifactId>headroom-congestion-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.headroom</groupId>
      <artifactId>headroom-dashboard</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>headroom-${project.version}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <descriptors>
            <descriptor>src/main/assembly/archive.xml</descriptor>
          </descriptors>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <tarLongFileMode>posix</tarLongFileMode>
          <overrideUid>0</overrideUid>
          <overrideGid>0</overrideGid>
        </configuration>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
