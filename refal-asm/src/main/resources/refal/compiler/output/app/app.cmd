@echo off
rem Starts the Refal program in ..\lib. REFAL_JAVA_OPTS holds further options for Java.
setlocal DisableDelayedExpansion
@VARIABLES@
call :locate
set "REFAL_JAR=%REFAL_LIB%\%~n0.jar"
pushd "%REFAL_LIB%"
call .\java.cmd
popd

rem The cache was given its jar's time. Java 25 would run the cached classes of a replaced jar.
if not defined REFAL_CACHE_FILE goto start
for %%J in ("%REFAL_JAR%") do for %%C in ("%REFAL_LIB%\%REFAL_CACHE_FILE%") do if not "%%~tJ"=="%%~tC" goto start
if not defined REFAL_SHARING goto start
rem Before Java 25 it serves only the jar in its first place, and a rejected one slows the start.
set "REFAL_PLACE="
if exist "%REFAL_LIB%\place.txt" set /p REFAL_PLACE=<"%REFAL_LIB%\place.txt"
if defined REFAL_PLACE for %%J in ("%REFAL_JAR%") do if /i not "%%~fJ"=="%REFAL_PLACE%" goto start
set REFAL_OPTIONS=%REFAL_OPTIONS% -XX:+IgnoreUnrecognizedVMOptions "@%REFAL_LIB%\trained.options" "%REFAL_CACHE_OPTION%%REFAL_LIB%\%REFAL_CACHE_FILE%"

:start
"%REFAL_JAVA%" %REFAL_OPTIONS% %REFAL_JAVA_OPTS% -jar "%REFAL_JAR%" %*
exit /b %ERRORLEVEL%

rem Outside a subroutine, cmd misplaces a file that it found on the PATH by a name in quotes.
:locate
set "REFAL_LIB=%~dp0..\lib"
