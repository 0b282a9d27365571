@echo off
rem Runs the Unsolvable command line. Options for the JVM go in UNSOLVABLE_JAVA_OPTS.
setlocal
set "JAVA=java"
rem Some people put quotes into JAVA_HOME.
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%JAVA%" %UNSOLVABLE_JAVA_OPTS% -jar "%~dp0lib\unsolvable.jar" %*
exit /b %ERRORLEVEL%
