<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by Maven. Unpacks the archives as a user would, and runs the command line and the workbench tests from them. -->
<project name="org.unsolvable.lang.tests">
  <property name="dist" location="../feature/target/dist"/>
  <property name="elsewhere" location="target/unpacked here"/>
  <property name="cli" location="${elsewhere}/unsolvable-cli-${project.version}"/>
  <property name="ide" location="${elsewhere}/unsolvable-ide-${project.version}-${osgi.os}-${osgi.arch}"/>
  <property name="work" location="target/workbench"/>
  <!-- -Dworkbench.tests=REGEX runs only the test classes whose names it is found in. -->
  <property name="workbench.tests" value=""/>

  <macrodef name="unpack">
    <attribute name="archive"/>
    <sequential>
      <exec executable="tar" dir="${elsewhere}" failonerror="true">
        <arg value="-xzf"/>
        <arg file="${dist}/@{archive}.tar.gz"/>
      </exec>
    </sequential>
  </macrodef>

  <target name="unpack">
    <delete dir="${elsewhere}"/>
    <mkdir dir="${elsewhere}"/>
    <unpack archive="unsolvable-cli-${project.version}"/>
    <unpack archive="unsolvable-ide-${project.version}-${osgi.os}-${osgi.arch}"/>
  </target>

  <!-- Its folder has a space, so the archive of classes must come from the cache. -->
  <target name="cli" depends="unpack">
    <tempfile property="cli.cache" destdir="${java.io.tmpdir}" prefix="unsolvable-cache"/>
    <exec executable="${cli}/unsolvable" dir="${cli}/examples" failonerror="true" outputproperty="cli.output"
          errorproperty="cli.errors">
      <env key="XDG_CACHE_HOME" file="${cli.cache}"/>
      <env key="UNSOLVABLE_JAVA_OPTS" value="-Xlog:class+load:file=${cli.cache}/loaded.txt"/>
      <arg line="analyze --json squares.loop"/>
    </exec>
    <condition property="cli.archived">
      <resourcecontains resource="${cli.cache}/loaded.txt" substring="tools.cli.Main source: shared objects file"/>
    </condition>
    <exec executable="rm" failonerror="true">
      <arg value="-rf"/>
      <arg file="${cli.cache}"/>
    </exec>
    <fail unless="cli.archived" message="The packed command line did not use its archive of classes."/>
    <fail message="The packed command line printed:${line.separator}${cli.output}${line.separator}${cli.errors}">
      <condition>
        <not>
          <and>
            <matches string="${cli.output}" pattern='^\{.*"polynomial": ?"x \+ y".*\}$'/>
            <equals arg1="${cli.errors}" arg2=""/>
          </and>
        </not>
      </condition>
    </fail>
  </target>

  <!-- With a cache of its own, so that the solver comes from the archive. -->
  <target name="solver" depends="cli">
    <echo file="${elsewhere}/count.loop">i = 0
while i &lt; 10:
    i = i + 1
end
assert i &lt;= 10
</echo>
    <exec executable="${cli}/unsolvable" dir="${elsewhere}" failonerror="true" outputproperty="solver.output"
          errorproperty="solver.errors">
      <env key="XDG_CACHE_HOME" file="${elsewhere}/cache of the command line"/>
      <arg line="analyze --json count.loop"/>
    </exec>
    <fail message="The packed solver printed:${line.separator}${solver.output}${line.separator}${solver.errors}">
      <condition>
        <not>
          <and>
            <matches string="${solver.output}" pattern='"status": ?"proved"'/>
            <available file="${elsewhere}/cache of the command line/unsolvable" type="dir"/>
            <equals arg1="${solver.errors}" arg2=""/>
          </and>
        </not>
      </condition>
    </fail>
  </target>

  <!-- The tests are a fragment of the editor's bundle, and carry JUnit with them. -->
  <target name="fragment" depends="unpack">
    <delete dir="${work}"/>
    <copy todir="${work}/fragment/lib" flatten="true">
      <restrict>
        <path path="${test.classpath}"/>
        <name regex="(junit-(jupiter|platform)-[a-z]+|opentest4j|apiguardian-api)-[0-9.]+\.jar$"/>
      </restrict>
    </copy>
    <javac srcdir="src/workbench/java" destdir="${work}/fragment" release="17" encoding="UTF-8" debug="true"
           includeantruntime="false" fork="true">
      <classpath>
        <fileset dir="${ide}/plugins" includes="*.jar"/>
        <fileset dir="${work}/fragment/lib"/>
      </classpath>
      <compilerarg line="-proc:none -Xlint:all,-path ${lint.warnings}"/>
    </javac>
    <copy todir="${work}/fragment">
      <fileset dir="src/workbench/resources"/>
    </copy>
    <pathconvert property="fragment.libraries" pathsep=",">
      <fileset dir="${work}/fragment/lib"/>
      <chainedmapper>
        <flattenmapper/>
        <globmapper from="*" to="lib/*"/>
      </chainedmapper>
    </pathconvert>
    <jar destfile="${ide}/plugins/tests.jar" basedir="${work}/fragment">
      <manifest>
        <attribute name="Bundle-ManifestVersion" value="2"/>
        <attribute name="Bundle-SymbolicName" value="org.unsolvable.lang.tests;singleton:=true"/>
        <attribute name="Bundle-Version" value="${project.version}"/>
        <attribute name="Bundle-ClassPath" value=".,${fragment.libraries}"/>
        <attribute name="Fragment-Host" value="org.unsolvable.lang.ui"/>
        <attribute name="Require-Bundle" value="org.eclipse.e4.ui.css.swt.theme"/>
      </manifest>
    </jar>
    <echo file="${ide}/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info" append="true"
          message="org.unsolvable.lang.tests,${project.version},plugins/tests.jar,4,false${line.separator}"/>
  </target>

  <target name="workbench" depends="fragment">
    <condition property="display" value="xvfb-run -a -s '-screen 0 1400x900x24' env GDK_BACKEND=x11" else="">
      <equals arg1="${osgi.os}" arg2="linux"/>
    </condition>
    <exec executable="env" failonerror="true" timeout="600000">
      <env key="UNSOLVABLE_WORKSPACE" file="${work}/workspace"/>
      <env key="UNSOLVABLE_JAVA_OPTS"
           value="-ea -Declipse.application=org.unsolvable.lang.ui.tests -Dunsolvable.tests=${workbench.tests}"/>
      <env key="XDG_CACHE_HOME" file="${work}/cache"/>
      <env key="NO_AT_BRIDGE" value="1"/>
      <arg line="${display}"/>
      <arg file="${ide}/unsolvable-ide"/>
      <redirector output="${work}/output.txt" alwayslog="true"/>
    </exec>
  </target>

  <target name="verify" depends="cli, solver, workbench"/>
</project>
