@echo off
rem Runs Smolt on the Java that came with it, or else that of JAVA_HOME, or else that on the PATH.
rem SMOLT_JAVA_OPTS adds options for the JVM, such as -Xmx16g.
rem Paths may hold brackets, as in "Program Files (x86)", so there are no bracketed blocks here.
setlocal EnableExtensions DisableDelayedExpansion

rem Only a double click gives this command line. One from PowerShell lacks the last space.
set "clicked="
if not defined CMDCMDLINE goto find_program
if /i "%CMDCMDLINE:"=%"=="%ComSpec% /c %~f0 " set "clicked=yes"

:find_program
for %%f in ("%~dp0..") do set "root=%%~ff"
set "lib=%root%\lib"
set "jar=%lib%\smolt-cli-{{project.version}}.jar"
if not exist "%jar%" goto no_program

set "java=%root%\runtime\bin\java.exe"
if exist "%java%" goto find_version
if defined JAVA_HOME goto java_home
set "java="
for %%f in (java.exe) do set "java=%%~$PATH:f"
if not defined java goto no_java
goto find_version
:java_home
rem It is often set with quotes around it.
set "java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%java%" goto no_java_home

:find_version
rem Reading the release file spares starting a second JVM.
set "version=0"
for %%f in ("%java%\..\..\release") do set "release=%%~ff"
if exist "%release%" for /f "usebackq tokens=1,2 delims==" %%a in ("%release%") do if "%%a"=="JAVA_VERSION" set "version=%%b"
set "version=%version:"=%"
if not "%version%"=="0" goto check_version
rem The line is like: openjdk version "17.0.9" 2023-10-17
for /f "tokens=2,3" %%a in ('^""%java%" -version 2^>^&1^"') do if "%%~a"=="version" set "version=%%~b"
:check_version
for /f "delims=.-+_" %%v in ("%version%") do set "major=%%v"
if %major% LSS 17 goto old_java

rem An archive of loaded classes halves the time to start. It is made once for each Java and jar.
rem Java passes over an archive that is stale, and, once told to check it, one that is damaged.
set "sharing="
if not defined LOCALAPPDATA goto run
for %%f in ("%java%") do set "key=%version%-%%~zf"
for %%f in ("%jar%") do set "key=%key%-%%~zf-%%~tf"
set "key=%key:/=%"
set "key=%key::=%"
set "key=%key: =%"
rem An archive holds the paths of the jars, so each installation has a folder of its own.
set "cache=%LOCALAPPDATA%\smolt\%lib::=%"
set "classes=%cache%\classes-%key%.jsa"
rem This shell cannot find a file whose path is much longer.
if not "%classes:~0,250%"=="%classes%" goto run
if exist "%classes%" goto share
if not exist "%cache%" mkdir "%cache%" >nul 2>nul
setlocal
set "JAVA_TOOL_OPTIONS="
set "JDK_JAVA_OPTIONS="
set "_JAVA_OPTIONS="
"%java%" "@%lib%\jvm.options" -cp "%jar%" dev.smolt.cli.internal.command.ClassArchive "%classes%" <nul >nul 2>nul
endlocal
if not exist "%classes%" goto run
:share
for %%f in ("%classes%") do if not "%%~zf"=="0" set sharing="-XX:SharedArchiveFile=%classes%" -XX:+VerifySharedSpaces

:run
rem Java does not start with two collectors, so the one in jvm.options gives way.
set "theirs=- %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %SMOLT_JAVA_OPTS%"
set "theirs=%theirs:"=%"
set "collector="
if not "%theirs:+UseSerialGC=%"=="%theirs%" set "collector=-XX:-UseG1GC"
if not "%theirs:+UseParallelGC=%"=="%theirs%" set "collector=-XX:-UseG1GC"
if not "%theirs:+UseZGC=%"=="%theirs%" set "collector=-XX:-UseG1GC"
if not "%theirs:+UseShenandoahGC=%"=="%theirs%" set "collector=-XX:-UseG1GC"
if not "%theirs:+UseEpsilonGC=%"=="%theirs%" set "collector=-XX:-UseG1GC"

rem Java loses an argument's letters that the system's code page lacks, but not a variable's.
set SMOLT_ARGUMENTS=%*

rem With these, which Git Bash sets, the help would have colour codes even in a file.
set "TERM="
set "OSTYPE="

rem Smolt prints UTF-8, so the console is switched to that and back.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul ^<nul') do set "page=%%p"
if defined page chcp 65001 >nul 2>nul <nul
"%java%" "@%lib%\jvm.options" "-Dsmolt.launcher=%~f0" %sharing% %collector% %SMOLT_JAVA_OPTS% -jar "%jar%" %*
set "status=%ERRORLEVEL%"
if defined page chcp %page% >nul 2>nul <nul
if not defined clicked exit /b %status%

rem The window would close at once, so it becomes a prompt that knows the command.
set "SMOLT_ARGUMENTS="
set "PATH=%root%\bin;%PATH%"
cd /d "%USERPROFILE%"
echo.
echo Type Smolt's commands in this window, and exit to close it.
"%ComSpec%" /k
exit /b 0

:no_program
>&2 echo smolt: the program is missing from "%lib%"; unpack the whole archive
goto failed

:no_java
>&2 echo smolt: no Java was found; install Java 17 or later, or point JAVA_HOME at one.
goto get_java

:no_java_home
>&2 echo smolt: no Java was found at "%java%"; install Java 17 or later, or point JAVA_HOME at one.
goto get_java

:old_java
if "%version%"=="0" set "version=of an unknown version"
>&2 echo smolt: "%java%" is Java %version%; install Java 17 or later, or point JAVA_HOME at one.
:get_java
>&2 echo Java is free from https://adoptium.net. Smolt's archives for Windows and Linux have it inside.
:failed
if defined clicked pause
exit /b 1
