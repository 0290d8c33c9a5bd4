@echo off
rem Runs s112 on Java 17 or later. S112_OPTS and JAVA_OPTS are passed to Java.
setlocal
set "S112_JAVA=java"
if defined JAVA_HOME set "S112_JAVA=%JAVA_HOME%\bin\java"
"%S112_JAVA%" -XX:+UseSerialGC %JAVA_OPTS% %S112_OPTS% -jar "%~dp0..\lib\s112.jar" %*
exit /b %ERRORLEVEL%
