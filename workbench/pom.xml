<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.picket</groupId>
    <artifactId>picket-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>picket-workbench</artifactId>
  <description>The map on which a planner describes a site and tries plans. It has no public API.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.picket</groupId>
      <artifactId>picket-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.picket</groupId>
      <artifactId>picket-study</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.picket</groupId>
      <artifactId>picket-lp-dense</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <!-- Leaflet-Geoman has no Maven artifact. The checks in web/ compare this copy with its npm package. -->
        <directory>src/main/vendor</directory>
        <targetPath>dev/picket/workbench</targetPath>
      </resource>
      <resource>
        <directory>../examples</directory>
        <targetPath>dev/picket/workbench</targetPath>
        <includes>
          <include>harbour.json</include>
          <include>substation.yaml</include>
          <include>facility.yaml</include>
          <include>office.yaml</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>bundle-pdfjs</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>pdfjs-dist</artifactId>
                  <version>5.4.624</version>
                  <overWrite>true</overWrite>
                  <includes>**/legacy/build/pdf.min.mjs,**/legacy/build/pdf.worker.min.mjs,**/wasm/*.wasm,**/wasm/LICENSE_*</includes>
                  <outputDirectory>${project.build.outputDirectory}/dev/picket/workbench</outputDirectory>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
