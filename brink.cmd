@echo off
rem Starts Brink, and builds it first when the jar is missing or older than its sources.
rem BRINK_OPTS holds options for the JVM, for instance: set BRINK_OPTS=-Xmx16g
setlocal
set "BRINK_HOME=%~dp0"
set "BRINK_JAR=%~dp0target\brink.jar"
set "BRINK_JAVA=java"
if defined JAVA_HOME set "BRINK_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%BRINK_JAVA%" goto check
where /q java || goto no_java
set "BRINK_JAVA=java"

:check
if not exist "%BRINK_JAR%" goto build
if not exist "%BRINK_HOME%target\lib\" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:BRINK_HOME; $built = (Get-Item -LiteralPath $env:BRINK_JAR).LastWriteTimeUtc; $sources = 'src\main', 'resources', 'icons', 'docs' | Where-Object { Test-Path $_ }; if (@(Get-Item pom.xml, README.md) + @(Get-ChildItem $sources -Recurse) | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 3 }" <nul >nul 2>&1
if not %errorlevel% == 3 goto start

:build
where /q mvn || goto no_maven
echo Building Brink... 1>&2
pushd "%BRINK_HOME%"
call mvn -B -q -Dquick -Dmaven.test.skip -Dmaven.jar.forceCreation package <nul 1>&2
set "BRINK_BUILD=%errorlevel%"
popd
if not "%BRINK_BUILD%" == "0" goto no_build

:start
rem The JVM announces this module with a warning that no option turns off, so only commands that solve ask for it.
set "BRINK_VECTORS=--add-modules=jdk.incubator.vector"
for %%c in (info examples --help --version) do if "%~1" == "%%c" set "BRINK_VECTORS="
"%BRINK_JAVA%" %BRINK_VECTORS% --enable-native-access=ALL-UNNAMED -XX:MaxRAMPercentage=70 -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr %BRINK_OPTS% -jar "%BRINK_JAR%" %*
exit /b %errorlevel%

:no_java
echo brink: Java 17 or newer is needed, and none was found. 1>&2
exit /b 1

:no_maven
echo brink: Maven is needed to build Brink, and none was found. 1>&2
exit /b 1

:no_build
echo brink: the build failed. 1>&2
exit /b 1
