@echo off
setlocal
for %%F in ("%~dp0..") do set "I6_HOME=%%~fF"
set "I6_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "I6_JAVA=%JAVA_HOME%\bin\java.exe"
"%I6_JAVA%" -XX:+UseSerialGC -Xmn192m -XX:-UsePerfData %I6_JAVA_OPTS% ^
  -p "%I6_HOME%\lib\lsp" -m inform.lsp/inform.lsp.Main %*
exit /b %ERRORLEVEL%
