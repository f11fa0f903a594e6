@echo off
rem Runs emu on Windows.
setlocal
set "EMU_JAVA=java"
if defined JAVA_HOME set "EMU_JAVA=%JAVA_HOME%\bin\java"
"%EMU_JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=70 -Xlog:disable %EMU_JAVA_OPTIONS% -jar "%~dp0..\lib\emu.jar" %*
exit /b %ERRORLEVEL%
