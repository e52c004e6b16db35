@echo off
rem Starts Thiosim. THIOSIM_JAVA_OPTIONS holds options for the JVM, such as -Xmx4g.
setlocal DisableDelayedExpansion

set "JAVA="
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" goto noJava

pushd "%~dp0plugins"
for %%j in (org.thiosim.launcher_*.jar) do set "LAUNCHER=%~dp0plugins\%%j"
for %%j in (org.eclipse.osgi_*.jar) do set "FRAMEWORK=%~dp0plugins\%%j"
popd

rem The JVM would print its warnings on standard output, among the results.
"%JAVA%" -Xlog:disable -Xlog:all=warning:stderr -XX:-UsePerfData %THIOSIM_JAVA_OPTIONS% -cp "%LAUNCHER%;%FRAMEWORK%" "-Dthiosim.home=%~dp0." org.thiosim.launcher.Launcher %*
exit /b %ERRORLEVEL%

:noJava
echo thiosim: needs Java 17 or later, but found no java.exe. Install it, or set JAVA_HOME.>&2
exit /b 1
