@echo off
setlocal
for %%F in ("%~dp0..") do set "I6_HOME=%%~fF"
set "I6_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "I6_JAVA=%JAVA_HOME%\bin\java.exe"
"%I6_JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData %I6_JAVA_OPTS% "-Di6.home=%I6_HOME%" ^
  --add-modules ALL-DEFAULT -p "%I6_HOME%\lib\compiler" -m inform.compiler/inform.compiler.Main %*
exit /b %ERRORLEVEL%
