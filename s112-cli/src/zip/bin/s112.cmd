@echo off
rem Runs s112 on Java 17 or later. S112_OPTS and JAVA_OPTS are passed to Java.
rem The script s112 beside this one chooses the same options, and gives the reasons for them.

rem Delayed expansion joins the options safely, even if they hold quotes or other special characters. It is then turned
rem off, so that an exclamation mark in a file name stays as it is.
setlocal EnableDelayedExpansion
set "S112_GIVEN=. !S112_OPTS! !JAVA_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS! ."
setlocal DisableDelayedExpansion
set "S112_GIVEN=%S112_GIVEN:"=%"

set "S112_MEMORY=-XX:+UseSerialGC -Xms160m -Xmn64m -XX:SurvivorRatio=4"
if not "%S112_GIVEN:MaxRAM=%"=="%S112_GIVEN%" set "S112_MEMORY=-XX:+UseSerialGC -Xms48m -Xmn24m"
if "%S112_GIVEN:-Xmx=%"=="%S112_GIVEN%" goto noHeapLimit
set "S112_MEMORY=-XX:+UseSerialGC -Xms48m -Xmn24m"
rem Set no sizes if the limit is below 100 megabytes, or if there is a second limit, which might be.
set "S112_LIMIT=%S112_GIVEN:*-Xmx=%"
if /i "%S112_LIMIT:~2,1%"=="m" set "S112_MEMORY=-XX:+UseSerialGC"
if not "%S112_LIMIT:-Xmx=%"=="%S112_LIMIT%" set "S112_MEMORY=-XX:+UseSerialGC"
:noHeapLimit
if not "%S112_GIVEN:MaxHeapSize=%"=="%S112_GIVEN%" set "S112_MEMORY=-XX:+UseSerialGC"
if not "%S112_GIVEN:GC=%"=="%S112_GIVEN%" set "S112_MEMORY= "

set "S112_TUNING=-XX:+IgnoreUnrecognizedVMOptions -XX:FreqInlineSize=150 -XX:InlineSmallCode=1200 -XX:MaxInlineLevel=9"
set "S112_TUNING=%S112_TUNING% -XX:-UsePerfData -XX:Tier4InvocationThreshold=15000"
set "S112_TUNING=%S112_TUNING% -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=40000"

set "S112_JAVA=java"
if defined JAVA_HOME set "S112_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%S112_JAVA%" goto noJava
"%S112_JAVA%" -Xshare:auto -Xlog:disable %S112_TUNING% %S112_MEMORY% %JAVA_OPTS% %S112_OPTS% -jar "%~dp0..\lib\s112.jar" %*
rem Windows gives the code 9009 when it does not find a program.
if %ERRORLEVEL% equ 9009 goto noJava
exit /b %ERRORLEVEL%

:noJava
echo s112: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 3
