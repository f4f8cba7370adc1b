@echo off
rem Runs the Refal compiler that this script came with, as launch.sh does.
setlocal DisableDelayedExpansion
call :locate

set "REFAL_THREADS=sequential"
for %%C in (build check dump fmt) do if "%~1"=="%%C" set "REFAL_THREADS=parallel"
pushd "%REFAL_LIB%"
call .\java.cmd
popd
if %REFAL_THREADS%==parallel set REFAL_OPTIONS=%REFAL_OPTIONS% "@%REFAL_LIB%\compiling.options"

set "REFAL_EXE=%REFAL_JAVA%"
if "%REFAL_JAVA%"=="java" for %%J in (java.exe) do set "REFAL_EXE=%%~$PATH:J"
if not defined REFAL_EXE goto start
if not defined REFAL_SHARING goto start
if not defined LOCALAPPDATA goto start

rem A cache suits one Java and one set of jars in one place. Sizes stand in for checksums.
set REFAL_KEY=0
for %%F in ("%REFAL_EXE%" "%REFAL_EXE%\..\..\lib\modules" "%REFAL_LIB%\*") do if exist "%%~F" set /a "REFAL_KEY=(REFAL_KEY * 31 + %%~zF) & 0x1FFFFFF"
set "REFAL_PLACE=%REFAL_LIB:\=_%"
set "REFAL_ENTRY=%LOCALAPPDATA%\refal\java\%REFAL_KEY%-%REFAL_PLACE::=%"

rem A failure costs only time, and is not tried again; an interrupted attempt is.
if exist "%REFAL_ENTRY%\tried" goto trained
mkdir "%REFAL_ENTRY%" 2>nul
if not exist "%REFAL_ENTRY%" goto start
"%REFAL_EXE%" -XX:TieredStopAtLevel=1 -cp "%REFAL_LIB%\*" refal.cli.Warmup "%REFAL_LIB%" "%REFAL_ENTRY%" <nul >nul 2>nul
mkdir "%REFAL_ENTRY%\tried" 2>nul

:trained
if exist "%REFAL_ENTRY%\classes.jsa" set REFAL_OPTIONS=%REFAL_OPTIONS% "-XX:SharedArchiveFile=%REFAL_ENTRY%\classes.jsa"
if exist "%REFAL_ENTRY%\classes.aot" set REFAL_OPTIONS=%REFAL_OPTIONS% -XX:+IgnoreUnrecognizedVMOptions "-XX:AOTCache=%REFAL_ENTRY%\classes.aot"

:start
"%REFAL_JAVA%" %REFAL_OPTIONS% %REFAL_JAVA_OPTS% -cp "%REFAL_LIB%\*" refal.cli.Main %*
exit /b %ERRORLEVEL%

rem Outside a subroutine, cmd misplaces a file that it found on the PATH by a name in quotes.
:locate
set "REFAL_LIB=%~dp0..\lib"
