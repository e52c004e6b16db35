@echo off
rem Runs Thiosim from a checkout, and builds it first where it is missing or stale.
setlocal DisableDelayedExpansion
set "THIOSIM_ROOT=%~dp0."
set "PRODUCT=%~dp0releng\org.thiosim.product\target\thiosim"
set "STAMP=%PRODUCT%\sources.sha256"
set "LOG=%~dp0target\build.log"

set "JAVA="
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" goto noJava

"%JAVA%" "%~dp0releng\Fingerprint.java" check "%THIOSIM_ROOT%" "%STAMP%"
if not errorlevel 1 goto run

echo thiosim: building the product; the first build takes a few minutes>&2
if not exist "%~dp0target" mkdir "%~dp0target"
call "%~dp0build.cmd" -B -ntp package -DproductOnly -DskipLint -Dmaven.test.skip >"%LOG%" 2>&1
if errorlevel 1 goto failed
"%JAVA%" "%~dp0releng\Fingerprint.java" record "%THIOSIM_ROOT%" "%STAMP%"

rem Without "call", which would expand the arguments a second time.
:run
"%PRODUCT%\thiosim.cmd" %*

:failed
echo thiosim: the build failed; its log is "%LOG%">&2
exit /b 1

:noJava
echo thiosim: needs a JDK 17 or later, but found no java.exe. Install one, or set JAVA_HOME.>&2
exit /b 1
