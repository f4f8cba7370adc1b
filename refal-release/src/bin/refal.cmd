@echo off
rem Runs the Refal compiler that this script came with.
setlocal
set "REFAL_JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "REFAL_JAVA=%JAVA_HOME%\bin\java.exe"
"%REFAL_JAVA%" -XX:-UsePerfData %REFAL_JAVA_OPTS% -cp "%~dp0..\lib\*" refal.cli.Main %*
exit /b %ERRORLEVEL%
