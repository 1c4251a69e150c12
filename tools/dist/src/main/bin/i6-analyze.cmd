@echo off
setlocal
for %%F in ("%~dp0..") do set "I6_HOME=%%~fF"
set "I6_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "I6_JAVA=%JAVA_HOME%\bin\java.exe"
"%I6_JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData %I6_JAVA_OPTS% "-Di6.home=%I6_HOME%" ^
  -p "%I6_HOME%\lib\analyzer" -m inform.analyzer/inform.analyzer.Main %*
exit /b %ERRORLEVEL%
