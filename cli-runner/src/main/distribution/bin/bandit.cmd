@echo off
rem Starts Functional Bandits. Reads JAVA_HOME, JAVA_OPTS and CLASSPATH.
setlocal DisableDelayedExpansion
for %%H in ("%~dp0..") do set "bandit_home=%%~fH"

set "bandit_java=java.exe"
if defined JAVA_HOME set "bandit_java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%bandit_java%" goto noJava
if not defined JAVA_HOME where /q java.exe || goto noJava

set "bandit_path=%bandit_home%\lib\*"
if defined CLASSPATH set "bandit_path=%bandit_path%;%CLASSPATH%"

rem A plugin's folder may hold options for the JVM.
set "bandit_files="
for /d %%P in ("%bandit_home%\plugins\*") do if exist "%%P\jvm.options" call set bandit_files=%%bandit_files%% "@%%P\jvm.options"

rem The JVM refuses two collectors.
set "bandit_collector=-XX:+UseSerialGC"
set | findstr /r /c:"JAVA.*OPT.*=.*-XX:+Use.*GC" >nul && set "bandit_collector="

"%bandit_java%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:CompileThresholdScaling=4 %bandit_collector% %JAVA_OPTS% %bandit_files% "-Dbandit.home=%bandit_home%" -cp "%bandit_path%" org.functionalbandits.cli.Main %*
exit /b %ERRORLEVEL%

:noJava
echo bandit: Java was not found. Install Java 17 or later, and point JAVA_HOME at it or put it on the PATH. 1>&2
exit /b 1
