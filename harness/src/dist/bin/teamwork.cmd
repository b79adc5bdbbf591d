@echo off
rem Runs teamwork with the JVM flags it needs. Honours JAVA_HOME and JAVA_OPTS.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

rem Only Java 17 and later know this flag.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo error: teamwork needs Java 17 or later; install one, such as Eclipse Temurin, or set JAVA_HOME. 1>&2
  exit /b 1
)

rem Java loses the letters of its arguments that the system's code page lacks. It keeps those of the environment.
set TEAMWORK_ARGUMENTS=%*
"%JAVA%" "@%~dp0..\lib\jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\teamwork.jar" %*
exit /b %errorlevel%
