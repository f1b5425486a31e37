@echo off
rem Starts Horde on Windows. JAVA_HOME picks the Java, and HORDE_OPTS adds options for it.
setlocal
set "HORDE_JAVA=java.exe"
if defined JAVA_HOME set "HORDE_JAVA=%JAVA_HOME%\bin\java.exe"

rem A dry run loads the main class without running it, which a missing or older Java cannot do.
"%HORDE_JAVA%" --dry-run -cp "%~dp0..\lib\horde.jar" horde.cli.Main >nul 2>&1 <nul
if errorlevel 1 (
    echo horde: Java 17 or later was not found. Install it, or set JAVA_HOME. 1>&2
    exit /b 2
)

"%HORDE_JAVA%" -Xlog:disable -XX:+UseSerialGC -Xss16m -Djava.awt.headless=true %HORDE_OPTS% -cp "%~dp0..\lib\horde.jar" horde.cli.Main %*
exit /b %ERRORLEVEL%
