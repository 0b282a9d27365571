@echo off
rem Runs the Unsolvable command line. Options for the JVM go in UNSOLVABLE_JAVA_OPTS.
java %UNSOLVABLE_JAVA_OPTS% -jar "%~dp0lib\unsolvable.jar" %*
