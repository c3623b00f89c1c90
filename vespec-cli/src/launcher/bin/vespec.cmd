@echo off
rem Runs the vespec that this file is part of.
setlocal DisableDelayedExpansion

set "VESPEC_LIB=%~dp0..\lib"
set "VESPEC_JAVA=java.exe"
if defined JAVA_HOME set "VESPEC_JAVA=%JAVA_HOME:"=%\bin\java.exe"
set "VESPEC_JARS=%VESPEC_LIB%\vespec.jar"
if "%~1"=="fleet" set "VESPEC_JARS=%VESPEC_JARS%;%VESPEC_LIB%\fleet\*;%VESPEC_LIB%\fleet\flink\*"
set "VESPEC_MEMORY="
if "%~1"=="lsp" set "VESPEC_MEMORY=-Xms384m -Xmn256m"
if defined VESPEC_CLASSPATH set "VESPEC_JARS=%VESPEC_JARS%;%VESPEC_CLASSPATH%"

rem A JVM that cannot start exits with 1, which would mean "violation".
"%VESPEC_JAVA%" "@%VESPEC_LIB%\jvm.options" %VESPEC_JAVA_OPTS% -version <nul >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto nojava

"%VESPEC_JAVA%" "@%VESPEC_LIB%\jvm.options" %VESPEC_MEMORY% %VESPEC_JAVA_OPTS% -cp "%VESPEC_JARS%" org.vespec.cli.Main %*
exit /b %ERRORLEVEL%

:nojava
echo vespec: error: "%VESPEC_JAVA%" does not start: install a JDK, version 17 or later, or set JAVA_HOME 1>&2
exit /b 2
