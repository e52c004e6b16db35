@echo off
rem ./build for Windows. With no arguments it builds without the tests, which need Linux.
setlocal DisableDelayedExpansion
set "MAVEN_VERSION=3.9.16"
set "CACHE=%LOCALAPPDATA%\thiosim"
set "MAVEN=%CACHE%\apache-maven-%MAVEN_VERSION%"

set "JAVAC="
for %%j in (javac.exe) do set "JAVAC=%%~$PATH:j"
if defined JAVA_HOME set "JAVAC=%JAVA_HOME%\bin\javac.exe"
if not exist "%JAVAC%" goto noJdk
if not exist "%MAVEN%\bin\mvn.cmd" call :fetchMaven
if not exist "%MAVEN%\bin\mvn.cmd" exit /b 1

cd /d "%~dp0"
if exist target\skipped-tests.txt del target\skipped-tests.txt
set ARGUMENTS=%*
if "%~1"=="" set "ARGUMENTS=package -DskipLint -Dmaven.test.skip"
if "%~1"=="format" set "ARGUMENTS=-q --non-recursive spotless:apply"
call "%MAVEN%\bin\mvn.cmd" %ARGUMENTS%
set "STATUS=%ERRORLEVEL%"
if exist target\skipped-tests.txt echo Skipped:
if exist target\skipped-tests.txt type target\skipped-tests.txt
exit /b %STATUS%

rem Outside the checkout, so that an older Maven does not load .mvn\extensions.xml.
:fetchMaven
set "MVN="
for %%m in (mvn.cmd) do set "MVN=%%~$PATH:m"
if not defined MVN goto noMaven
set "DOWNLOAD=%CACHE%\download-%RANDOM%"
mkdir "%DOWNLOAD%"
pushd "%DOWNLOAD%"
call "%MVN%" -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack "-Dartifact=org.apache.maven:apache-maven:%MAVEN_VERSION%:zip:bin" "-DoutputDirectory=."
if not errorlevel 1 move "apache-maven-%MAVEN_VERSION%" "%MAVEN%" >nul
popd
rmdir /s /q "%DOWNLOAD%"
if not exist "%MAVEN%\bin\mvn.cmd" echo build: could not fetch Maven %MAVEN_VERSION% 1>&2
exit /b

:noMaven
echo build: needs Maven, but found no mvn.cmd on the PATH. Install any version.>&2
exit /b 1

:noJdk
echo build: needs a JDK 17 or later, but found no javac.exe. Install one, or set JAVA_HOME.>&2
exit /b 1
