@echo off
rem Starts the command line with a collector, a heap and a class archive that suit it.
rem JAVA_HOME picks the JVM, and NEGDSD_OPTS adds or overrides its options, as in -Xmx8g.
setlocal EnableExtensions DisableDelayedExpansion

set "folder=%~dp0"
rem Through a symbolic link, the listing of the link names its target in brackets.
if not exist "%folder%..\lib\negdsd.jar" (
  for /f "tokens=2 delims=[]" %%L in ('dir /al "%~f0" 2^>nul') do (
    pushd "%~dp0"
    for %%T in ("%%L") do set "folder=%%~dpT"
    popd
  )
)
for %%J in ("%folder%..\lib\negdsd.jar") do (
  set "jar=%%~fJ"
  set "stamp=%%~zJ"
)
if not exist "%jar%" (
  echo negdsd: lib\negdsd.jar is missing; link to this script instead of copying it 1>&2
  exit /b 1
)

set "java="
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%J in (java.exe) do set "java=%%~$PATH:J"
if not exist "%java%" (
  echo negdsd: found no Java; install version 17 or newer, or correct JAVA_HOME 1>&2
  exit /b 1
)
for %%J in ("%java%") do set "stamp=%stamp%-%%~zJ"

set "options=-XX:+IgnoreUnrecognizedVMOptions -XX:MaxRAMPercentage=70 -XX:NewRatio=7 -XX:-UsePerfData -Xlog:disable"
set "options=%options% -XX:Tier0InvokeNotifyFreqLog=5 -XX:Tier0BackedgeNotifyFreqLog=8"
set "options=%options% -XX:Tier3MinInvocationThreshold=16 -XX:Tier3CompileThreshold=1000"
set "options=%options% -XX:Tier3BackEdgeThreshold=2000 -XX:Tier4BackEdgeThreshold=400000"
set "options=%options% -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000"
set "given=x %NEGDSD_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% "
set "given=%given:"=%"
if "%given:GC =%"=="%given%" set "options=%options% -XX:+UseParallelGC"
set "options=%options% %NEGDSD_OPTS%"

set "cache=%LOCALAPPDATA%"
if defined NEGDSD_CACHE set "cache=%NEGDSD_CACHE%"
if not defined cache goto plain
set "archive=%cache%\negdsd\%stamp%.jsa"
if exist "%archive%" goto shared
if exist "%archive%.tried" goto plain

rem The first run lists the classes that a run loads, and archives them.
mkdir "%cache%\negdsd" 2>nul
(type nul >"%archive%.tried") 2>nul
if not exist "%archive%.tried" goto plain
"%java%" %options% "-XX:DumpLoadedClassList=%archive%.list" -cp "%jar%" org.negdsd.examples.cli.Rehearsal <nul >nul 2>&1
"%java%" %options% -Xshare:dump "-XX:SharedClassListFile=%archive%.list" "-XX:SharedArchiveFile=%archive%.new" -cp "%jar%" <nul >nul 2>&1 && move /y "%archive%.new" "%archive%" >nul
del "%archive%.list" 2>nul
if not exist "%archive%" goto plain

:shared
"%java%" %options% "-XX:SharedArchiveFile=%archive%" -jar "%jar%" %*
exit /b %errorlevel%

:plain
"%java%" %options% -jar "%jar%" %*
exit /b %errorlevel%
