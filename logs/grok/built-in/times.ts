/** Dates, times and their parts. */

const { raw } = String;

export function times(): Record<string, string> {
  const months = [
    '[Jj](?:an(?:uary?)?|u(?:n[ei]?|l[yi]?))',
    '[Ff]eb(?:ruary?)?',
    '[Mm](?:ar(?:ch|z)?|a[yi]|ärz?|rz)',
    '[Aa](?:pr(?:il)?|ug(?:ust)?)',
    '[Ss]ep(?:t(?:ember)?)?',
    '[Oo][ck]t(?:ober)?',
    '[Nn]ov(?:ember)?',
    '[Dd]e[cz](?:ember)?',
  ];
  return {
    MONTH: raw`(?:${months.join('|')})\b`,
    MONTHNUM: '1[0-2]|0[1-9]|[1-9]',
    MONTHNUM2: '0[1-9]|1[0-2]',
    MONTHDAY: raw`[12]\d|0[1-9]|3[01]|[1-9]`,
    DAY: '(?:Mon|Fri|Sun)(?:day)?|Tue(?:sday)?|Wed(?:nesday)?|Thu(?:rsday)?|Sat(?:urday)?',
    YEAR: raw`\d\d(?:\d\d)?`,
    HOUR: raw`[01]\d|2[0-3]|\d`,
    MINUTE: raw`[0-5]\d`,
    SECOND: raw`(?:[0-5]\d|60|\d)(?:[.,:]\d+)?`,
    TIME: raw`%{HOUR}:%{MINUTE}:%{SECOND}(?!\d)`,
    TZ: 'UTC|GMT|[ACEMP][DS]T|[CEW]ES?T|[BHIJK]ST|AK[DS]T|A[CEW][DS]T|NZ[DS]T|MSK',
    DATE_US: '%{MONTHNUM}[-/]%{MONTHDAY}[-/]%{YEAR}',
    DATE_EU: '%{MONTHDAY}[-./]%{MONTHNUM}[-./]%{YEAR}',
    // Without the third form, 2024-02-29 could only be refused or be read as 24-02-29.
    DATE: raw`%{DATE_US}|%{DATE_EU}|(?=\d{4})%{YEAR}[-./]%{MONTHNUM}[-./]%{MONTHDAY}`,
    DATESTAMP: '%{DATE}[ -]%{TIME}',
    ISO8601_TIMEZONE: 'Z|[-+]%{HOUR}:?%{MINUTE}|[-+]\\d\\d',
    ISO8601_SECOND: '%{SECOND}',
    TIMESTAMP_ISO8601: '%{YEAR}-%{MONTHNUM}-%{MONTHDAY}[ T]%{HOUR}:?%{MINUTE}(?::?%{SECOND})?%{ISO8601_TIMEZONE}?',
    DATESTAMP_RFC822: '%{DAY} %{MONTH} %{MONTHDAY} %{YEAR} %{TIME} %{TZ}',
    DATESTAMP_RFC2822: '%{DAY}, %{MONTHDAY} %{MONTH} %{YEAR} %{TIME} (?:%{ISO8601_TIMEZONE}|%{TZ})',
    DATESTAMP_OTHER: '%{DAY} %{MONTH} +%{MONTHDAY} %{TIME} %{TZ} %{YEAR}',
    DATESTAMP_EVENTLOG: '%{YEAR}%{MONTHNUM2}%{MONTHDAY}%{HOUR}%{MINUTE}%{SECOND}',
    HTTPDATE: '%{MONTHDAY}/%{MONTH}/%{YEAR}:%{TIME} %{INT}',
    HTTPDERROR_DATE: '%{DAY} %{MONTH} +%{MONTHDAY} %{TIME} %{YEAR}',
    SYSLOGTIMESTAMP: '%{MONTH} ++%{MONTHDAY} %{TIME}',
    CATALINA7_DATESTAMP: '%{MONTH} %{MONTHDAY}, %{YEAR} %{TIME} [AP]M',
    CATALINA8_DATESTAMP: '%{MONTHDAY}-%{MONTH}-%{YEAR} %{TIME}',
    CATALINA_DATESTAMP: '%{CATALINA7_DATESTAMP}|%{CATALINA8_DATESTAMP}',
    TOMCAT_DATESTAMP: '%{YEAR}-%{MONTHNUM}-%{MONTHDAY} %{TIME}(?: %{ISO8601_TIMEZONE})?|%{CATALINA_DATESTAMP}',
  };
}
