/** Java's names and stack traces, and Tomcat's logs. */

const { raw } = String;

export function java(): Record<string, string> {
  const identifier = '[$_[:alpha:]][$[:word:]]*';
  const message = '%{JAVALOGMESSAGE:logmessage}';
  /** Tomcat 8 and later: the time, the level, the thread in brackets, then the class and method. */
  const oneLine = (level: string, thread: string, method: string): string =>
    raw`%{CATALINA8_DATESTAMP:timestamp} ${level} \[${thread}\] %{JAVACLASS:class}\.${method}? ${message}`;
  return {
    JAVACLASS: raw`${identifier}(?:\.${identifier})*`,
    JAVAMETHOD: `${identifier}|<(?:cl)?init>`,
    JAVAFILE: '[-.$ [:word:]]+',
    JAVATHREAD: raw`[A-Z]{2,}+-Processor\d+`,
    JAVALOGMESSAGE: '.*',
    // Since Java 9 a frame may name its class loader and module: "at app//a.B.c(B.java:1)", "at java.base/java.lang…".
    JAVASTACKTRACEPART:
      raw`\s*at (?:[-.@+\w]*+/){0,2}%{JAVACLASS:class}\.%{JAVAMETHOD:method}` +
      raw`\(%{JAVAFILE:file}(?::(?<line>\d++))?\)`,
    CATALINA8_LOG: oneLine('%{NOTSPACE:level}', '%{DATA:thread}', '%{JAVAMETHOD:method}'),
    CATALINALOG:
      `%{CATALINA7_DATESTAMP:timestamp} %{JAVACLASS:class} ${message}|` +
      oneLine('%{NOTSPACE}', '%{DATA}', '%{JAVAMETHOD}'),
    TOMCATLOG:
      raw`%{TOMCAT_DATESTAMP:timestamp} \| %{LOGLEVEL:level} \| %{JAVACLASS:class} - ${message}|` +
      `${oneLine('%{NOTSPACE:level}', '%{DATA}', '%{JAVAMETHOD}')}|%{CATALINALOG}`,
  };
}
