<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>site</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>fibsearch</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/web</directory>
      <outputDirectory></outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
