<?xml version="1.0" encoding="UTF-8"?>
<!-- Steps of the Maven build. Xtext and JavaCC run only when their grammars or the workflow have changed. -->
<project name="org.unsolvable.lang">
  <property name="language" location="src/main/java/org/unsolvable/lang"/>
  <property name="generated" location="target/xtext"/>
  <property name="generated.stamp" location="target/xtext.stamp"/>

  <uptodate property="generated.current" targetfile="${generated.stamp}">
    <srcfiles dir="${language}" includes="*.xtext *.mwe2"/>
  </uptodate>

  <property name="c.package" value="org/unsolvable/lang/frontend/c/parser"/>
  <property name="c.grammar" location="src/main/java/${c.package}/C.jj"/>
  <property name="c.generated" location="target/javacc"/>
  <uptodate property="c.current" srcfile="${c.grammar}" targetfile="${c.generated}/${c.package}/CGrammar.java"/>

  <target name="xtext" unless="generated.current">
    <delete dir="${generated}"/>
    <delete dir="target/classes"/>
    <mkdir dir="${generated}/src-gen"/>
    <java classname="org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher" fork="true" failonerror="true">
      <classpath path="${generator.classpath}"/>
      <classpath location="src/main/java"/>
      <classpath location="src/main/resources"/>
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg value="org.unsolvable.lang.GenerateLoop"/>
      <arg value="--param"/>
      <arg value="root=${generated}"/>
    </java>
    <!-- The launcher can exit with 0 having written nothing. -->
    <available property="generated.parser" file="${generated}/src-gen/org/unsolvable/lang/parser/antlr/LoopParser.java"/>
    <fail unless="generated.parser" message="Xtext generated no parser."/>
    <touch file="${generated.stamp}"/>
  </target>

  <target name="c-parser" unless="c.current">
    <delete dir="${c.generated}"/>
    <mkdir dir="${c.generated}/${c.package}"/>
    <java classname="javacc" classpath="${generator.classpath}" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg value="-OUTPUT_DIRECTORY=${c.generated}/${c.package}"/>
      <arg file="${c.grammar}"/>
    </java>
  </target>

  <!-- Generated code is compiled here, without lint, so that Maven can hold written code to -Xlint:all -Werror. -->
  <target name="generate" depends="xtext,c-parser">
    <mkdir dir="target/classes"/>
    <javac srcdir="${generated}/src-gen:${c.generated}" sourcepath="src/main/java" destdir="target/classes" release="17"
           classpath="${compile.classpath}" encoding="UTF-8" debug="true" nowarn="true" includeantruntime="false"
           fork="true">
      <compilerarg line="-implicit:none -proc:none -XDstringConcat=inline -J-XX:TieredStopAtLevel=1"/>
    </javac>
    <copy todir="target/classes">
      <fileset dir="${generated}/src-gen" includes="**/*.xtextbin **/*.tokens"/>
    </copy>
  </target>

  <target name="linker">
    <mkdir dir="target/linker"/>
    <javac srcdir="src/build/java" includes="linking/**" destdir="target/linker" release="17" encoding="UTF-8"
           classpath="${generator.classpath}" includeantruntime="false" fork="true">
      <compilerarg line="-proc:none -Xlint:all,-path ${lint.warnings} -J-XX:TieredStopAtLevel=1"/>
    </javac>
  </target>

  <macrodef name="link">
    <attribute name="step"/>
    <attribute name="file"/>
    <sequential>
      <java classname="linking.@{step}" classpath="target/linker:${generator.classpath}" fork="true" failonerror="true">
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <arg file="@{file}"/>
      </java>
    </sequential>
  </macrodef>

  <!-- Before the tests, so that they run the classes that are shipped. -->
  <target name="prelink" depends="linker">
    <link step="Prelink" file="target/classes"/>
  </target>

  <target name="z3-state">
    <uptodate property="z3.current" targetfile="target/z3.stamp">
      <srcfiles dir="." includes="pom.xml src/build/java/solver/**"/>
    </uptodate>
  </target>

  <!-- Z3's native code, in one jar for each platform. -->
  <target name="z3" depends="z3-state" unless="z3.current">
    <delete dir="target/z3"/>
    <mkdir dir="target/z3"/>
    <java sourcefile="src/build/java/solver/SplitZ3.java" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg file="${z3.jar}"/>
      <arg file="target/z3"/>
      <arg value="${version}"/>
      <arg file="../NOTICE"/>
    </java>
    <touch file="target/z3.stamp"/>
  </target>

  <!-- The command line, as it is run from the checkout and as it is packed. -->
  <target name="cli" depends="z3,linker">
    <link step="StackMaps" file="target/bundle/org.unsolvable.lang.jar"/>
    <delete dir="target/cli"/>
    <copy todir="target/cli/lib/z3">
      <fileset dir="target/z3"/>
    </copy>
    <copy file="target/bundle/org.unsolvable.lang.jar" tofile="target/cli/lib/unsolvable.jar"/>
    <copy todir="target/cli">
      <fileset dir="src/main/cli" excludes="__pycache__/**"/>
      <fileset dir=".." includes="LICENSE NOTICE"/>
    </copy>
    <!-- Each example goes into the folder of its topic, if it has one. -->
    <property file="../examples/topics.properties" prefix="topic"/>
    <copy todir="target/cli/examples">
      <fileset dir="../examples" includes="*.loop" excludes="*.solvable.loop"/>
      <chainedmapper>
        <regexpmapper from="^(.*)$" to="$${topic.\1}/\1"/>
        <filtermapper>
          <expandproperties/>
          <replaceregex pattern="^[$][{].*/" replace=""/>
        </filtermapper>
      </chainedmapper>
    </copy>
    <chmod file="target/cli/unsolvable" perm="755"/>
  </target>
</project>
