@echo off
rem Starts Isochor on the Java of JAVA_HOME, or else of PATH. JAVA_OPTS is passed on.
setlocal
set "ISOCHOR_JAVA=java"
if defined JAVA_HOME set "ISOCHOR_JAVA=%JAVA_HOME%\bin\java"
"%ISOCHOR_JAVA%" -XX:-UsePerfData %JAVA_OPTS% "-Disochor.plugins=%~dp0..\plugins" -cp "%~dp0..\lib\*" org.isochor.app.Main %*
exit /b %ERRORLEVEL%
