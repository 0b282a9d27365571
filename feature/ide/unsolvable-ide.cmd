@echo off
rem unsolvable-ide [FILE or FOLDER]. UNSOLVABLE_WORKSPACE moves the workspace; UNSOLVABLE_JAVA_OPTS holds JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined UNSOLVABLE_WORKSPACE set "UNSOLVABLE_WORKSPACE=%LOCALAPPDATA%\unsolvable\workspace"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~j"
for %%j in ("%~dp0plugins\org.unsolvable.lang.ui_*.jar") do set "PLUGIN=%%~j"
rem A backslash at the end of a path would escape the quote after it.
set "TARGET=%~f1"
if defined TARGET if exist "%TARGET%\" set "TARGET=%TARGET%\."

rem This exits with 3 unless an IDE is running on the workspace.
"%JAVA%" -cp "%PLUGIN%" org.unsolvable.lang.ui.launch.HandOver "%UNSOLVABLE_WORKSPACE%" "%TARGET%"
if %ERRORLEVEL% neq 3 exit /b %ERRORLEVEL%

"%JAVA%" -Dfile.encoding=UTF-8 -Dguice_bytecode_gen_option=DISABLED "-Dunsolvable.open=%TARGET%" %UNSOLVABLE_JAVA_OPTS% -jar "%LAUNCHER%" -data "%UNSOLVABLE_WORKSPACE%"
