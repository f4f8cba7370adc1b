@echo off
rem Finds Java and its options, for the compiler and for every application. The caller sets
rem REFAL_THREADS to sequential or parallel, and gets REFAL_JAVA, REFAL_OPTIONS and REFAL_SHARING.
set "REFAL_JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "REFAL_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%~dp0..\runtime\bin\java.exe" set "REFAL_JAVA=%~dp0..\runtime\bin\java.exe"
set REFAL_OPTIONS="@%~dp0common.options"

rem Java refuses to start with two collectors named. The user's quotes are dropped for the test.
set REFAL_USER_OPTIONS=- %REFAL_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% -
set "REFAL_USER_OPTIONS=%REFAL_USER_OPTIONS:"=%"
if "%REFAL_USER_OPTIONS:GC =%"=="%REFAL_USER_OPTIONS%" set REFAL_OPTIONS=%REFAL_OPTIONS% "@%~dp0%REFAL_THREADS%.options"

rem Nor does it start with two ways to share classes, so the user's own excludes a trained cache.
set "REFAL_REST=%REFAL_USER_OPTIONS:-Xshare=%"
set "REFAL_REST=%REFAL_REST:-XX:Shared=%"
set "REFAL_REST=%REFAL_REST:-XX:AOT=%"
set "REFAL_REST=%REFAL_REST:-XX:Archive=%"
set "REFAL_REST=%REFAL_REST:-XX:Dump=%"
set "REFAL_SHARING="
if "%REFAL_REST%"=="%REFAL_USER_OPTIONS%" set "REFAL_SHARING=free"
