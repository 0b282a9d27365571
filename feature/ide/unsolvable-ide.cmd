@echo off
rem unsolvable-ide [FILE or FOLDER]
setlocal
if not defined UNSOLVABLE_WORKSPACE set "UNSOLVABLE_WORKSPACE=%LOCALAPPDATA%\unsolvable\workspace"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%j"
java -Dfile.encoding=UTF-8 "-Dunsolvable.open=%~f1" %UNSOLVABLE_JAVA_OPTS% -jar "%LAUNCHER%" -data "%UNSOLVABLE_WORKSPACE%"
