@echo off
rem Runs an installed Picket. PICKET_JAVA_OPTS adds JVM options, such as -Xmx2g.
setlocal
set "home=%~dp0.."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not defined PICKET_PLUGINS set "PICKET_PLUGINS=%home%\plugins"
"%java%" -XX:+UseSerialGC %PICKET_JAVA_OPTS% "-Dpicket.plugins=%PICKET_PLUGINS%" --class-path "%home%\native\*;" --add-modules ALL-DEFAULT --module-path "%home%\lib" --module dev.picket.cli/dev.picket.cli.Main %*
exit /b %errorlevel%
