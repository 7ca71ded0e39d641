@echo off
rem The command line of an installed app, whose own executable runs it as Node. This file is in resources\bin.
rem Unlike a prompt, a batch file waits for a windowed program and gets its exit code.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\..\Tendril.exe" "%~dp0..\app\dist\app\cli.js" %*
exit /b %ERRORLEVEL%
