@echo off
rem Starts the TeXnib command line. Needs Java 17 or later, on the PATH or in JAVA_HOME. JAVA_OPTS go to the JVM.
setlocal

set "TEXNIB_JAVA=java.exe"
if defined JAVA_HOME set "TEXNIB_JAVA=%JAVA_HOME%\bin\java.exe"

"%TEXNIB_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -Dfile.encoding=UTF-8 -Djava.awt.headless=true %JAVA_OPTS% -cp "%~dp0..\lib\*" org.texnib.cli.Main %*
set "TEXNIB_STATUS=%ERRORLEVEL%"
rem 9009 and 3 are how cmd reports a command or a path that it cannot find.
if "%TEXNIB_STATUS%"=="9009" goto nojava
if "%TEXNIB_STATUS%"=="3" goto nojava
exit /b %TEXNIB_STATUS%

:nojava
echo texnib: needs Java 17 or later, on the PATH or in JAVA_HOME. 1>&2
exit /b 1
