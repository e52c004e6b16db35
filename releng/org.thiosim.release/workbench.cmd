@echo off
rem Opens the workbench on a double click, and keeps any error on the screen.
call "%~dp0thiosim.cmd" workbench %*
if errorlevel 1 pause
