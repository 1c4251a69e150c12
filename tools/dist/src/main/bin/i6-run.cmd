@echo off
setlocal
for %%F in ("%~dp0..") do set "I6_HOME=%%~fF"
set "I6_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "I6_JAVA=%JAVA_HOME%\bin\java.exe"
"%I6_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData %I6_JAVA_OPTS% ^
  -cp "%I6_HOME%\lib\player\*" inform.player.Main %*
exit /b %ERRORLEVEL%
