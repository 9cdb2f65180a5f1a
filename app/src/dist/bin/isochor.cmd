@echo off
rem Starts Isochor on the Java of JAVA_HOME, or else of PATH. JAVA_OPTS is passed on.
rem There are no bracketed blocks: the ")" of "Program Files (x86)" would end one.
setlocal EnableExtensions DisableDelayedExpansion

set "ISOCHOR_JAVA="
if defined JAVA_HOME goto from_home
for %%J in (java.exe) do set "ISOCHOR_JAVA=%%~$PATH:J"
goto check

:from_home
rem JAVA_HOME is often set with quotes in it.
set "ISOCHOR_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check
if not defined ISOCHOR_JAVA goto no_java
if not exist "%ISOCHOR_JAVA%" goto no_java

rem Java's own warnings would otherwise land among the results.
"%ISOCHOR_JAVA%" -XX:-UsePerfData -Xlog:disable "-Xlog:all=warning:stderr" %JAVA_OPTS% "-Disochor.plugins=%~dp0..\plugins" -cp "%~dp0..\lib\*" org.isochor.app.Main %*
exit /b %ERRORLEVEL%

:no_java
>&2 echo error: Isochor needs Java 17 or later. Install it, or correct JAVA_HOME.
exit /b 1
