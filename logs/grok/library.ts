/**
 * The built-in definitions, under the customary names and with Logstash's legacy field names. They are written for a
 * backtracking engine: alternatives part on their first character where they can, and a run is possessive only where
 * giving back could never help, so `%{NOTSPACE:a},%{INT:b}` still works.
 */

const { raw } = String;

let library: ReadonlyMap<string, string> | undefined;

export function builtInLibrary(): ReadonlyMap<string, string> {
  library ??= new Map(Object.entries({ ...basics(), ...addresses(), ...paths(), ...times(), ...logFormats() }));
  return library;
}

function basics(): Record<string, string> {
  const quoted = (quote: string): string => raw`${quote}[^${quote}\\]*+(?:\\.[^${quote}\\]*+)*+${quote}`;
  return {
    INT: raw`[-+]?\d+`,
    POSINT: raw`\b[1-9]\d*+\b`,
    NONNEGINT: raw`\b\d++\b`,
    BASE10NUM: raw`(?<![-+.\d])[-+]?+(?:\d++(?:\.\d++)?+|\.\d++)`,
    NUMBER: '%{BASE10NUM}',
    BASE16NUM: raw`(?<!\h)[-+]?(?:0[xX])?\h+`,
    BASE16FLOAT: raw`(?<![.\w])[-+]?(?:0[xX])?(?:\h++(?:\.\h*)?|\.\h++)\b`,
    WORD: raw`\b\w++\b`,
    NOTSPACE: raw`\S+`,
    SPACE: raw`\s*`,
    DATA: '.*?',
    GREEDYDATA: '.*',
    QUOTEDSTRING: raw`(?<!\\)(?:${['"', "'", '`'].map(quoted).join('|')})`,
    QS: '%{QUOTEDSTRING}',
    UUID: raw`\h{8}-\h{4}-\h{4}-\h{4}-\h{12}`,
    USERNAME: raw`[-.\w]+`,
    USER: '%{USERNAME}',
    LOGLEVEL:
      '(?<![A-Za-z])(?i:alert|crit(?:ical)?|debug|emerg(?:ency)?|err(?:or)?|fatal|fine(?:r|st)?|' +
      'info(?:rmation(?:al)?)?|notice|severe|trace|warn(?:ing)?)(?![A-Za-z])',
  };
}

function addresses(): Record<string, string> {
  const octet = raw`(?:[01]\d?+\d?+|2(?:[0-4]\d?+|5[0-5]?+|[6-9])?+|[3-9]\d?+)`;
  const label = '[0-9A-Za-z][-0-9A-Za-z]*';
  const atom = "[-!#$%&'*+/=?^`{|}~\\w]+";
  // RFC 3986, section 3.2.2. The more pieces follow "::", the fewer may precede it; the longest tail is tried first.
  const piece = raw`\h{1,4}`;
  const lastTwo = `(?:%{IPV4}|${piece}:${piece})`;
  const heads = (most: number): string => (most === 0 ? '' : `(?:${piece}(?::${piece}){0,${most - 1}})?`);
  const tails = [5, 4, 3, 2, 1, 0].map((count) => `(?:${piece}:){${count}}${lastTwo}`);
  const shortened = [...tails, piece, ''].map((tail, most) => `${heads(most)}::${tail}`);
  const forms = [`(?:${piece}:){6}${lastTwo}`, ...shortened].join('|');
  return {
    IPV4: raw`(?<!\d)${[octet, octet, octet, octet].join('\\.')}(?!\d)`,
    IPV6: raw`(?<![0-9A-Za-z])(?=\h{0,4}:)(?:${forms})(?![0-9A-Za-z])(?:%[-.\w]+)?`,
    IP: '%{IPV4}|%{IPV6}',
    HOSTNAME: raw`\b${label}(?:\.${label})*\.?`,
    IPORHOST: '%{IP}|%{HOSTNAME}',
    HOSTPORT: '%{IPORHOST}:%{POSINT}',
    EMAILLOCALPART: raw`${atom}(?:\.${atom})*`,
    EMAILADDRESS: '%{EMAILLOCALPART}@%{HOSTNAME}',
    COMMONMAC: raw`\h\h(?::\h\h){5}`,
    WINDOWSMAC: raw`\h\h(?:-\h\h){5}`,
    CISCOMAC: raw`\h{4}\.\h{4}\.\h{4}`,
    MAC: '%{COMMONMAC}|%{WINDOWSMAC}|%{CISCOMAC}',
  };
}

function paths(): Record<string, string> {
  const inSegment = raw`-\w.~%!$&'()*+,;=:@{}`;
  return {
    UNIXPATH: raw`/[-/.,:~+@%!$[:word:]]*`,
    WINPATH: raw`(?:[A-Za-z]:|\\)\\[^*?"<>|\r\n]*`,
    PATH: '%{UNIXPATH}|%{WINPATH}',
    TTY: raw`/dev/(?:pts/\d+|tty[A-Za-z]*/?\d+)`,
    URIPROTO: '[A-Za-z][-+.0-9A-Za-z]+',
    URIHOST: raw`(?:%{IPORHOST}|\[%{IPV6}\])(?::%{POSINT:port})?`,
    URIPATH: `/[${inSegment}/#]*`,
    URIQUERY: raw`[${inSegment}/#?|<>\[\]]*`,
    URIPARAM: raw`\?%{URIQUERY}`,
    URIPATHPARAM: '%{URIPATH}%{URIPARAM}?',
    URI: raw`%{URIPROTO}://(?:%{USER}(?::[^@/\s]*+)?@)?%{URIHOST}?%{URIPATH}?%{URIPARAM}?`,
    URN: raw`urn:[0-9A-Za-z][-0-9A-Za-z]{0,31}:(?:[-\w.!$'()*+,;=:@/?#]|%\h\h)+`,
  };
}

function times(): Record<string, string> {
  const months = [
    '[Jj](?:an(?:uary?)?|u(?:n[ei]?|l[yi]?))',
    '[Ff]eb(?:ruary?)?',
    '[Mm](?:ar(?:ch)?|a[yi]|ärz?|rz)',
    '[Aa](?:pr(?:il)?|ug(?:ust)?)',
    '[Ss]ep(?:t(?:ember)?)?',
    '[Oo][ck]t(?:ober)?',
    '[Nn]ov(?:ember)?',
    '[Dd]e[cz](?:ember)?',
  ];
  return {
    MONTH: raw`\b(?:${months.join('|')})\b`,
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
    DATE: '%{DATE_US}|%{DATE_EU}',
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
    CATALINA_DATESTAMP: '%{MONTH} %{MONTHDAY}, %{YEAR} %{TIME} [AP]M',
    TOMCAT_DATESTAMP: '%{YEAR}-%{MONTHNUM}-%{MONTHDAY} %{TIME} %{ISO8601_TIMEZONE}',
  };
}

function logFormats(): Record<string, string> {
  const dashOr = (name: string, field: string): string => `(?:-|%{${name}:${field}})`;
  const headerField = (field: string): string => ` +(?:-(?= |$)|%{SYSLOG5424PRINTASCII:syslog5424_${field}})`;
  const identifier = '[$_[:alpha:]][$[:word:]]*';
  return {
    HTTPDUSER: raw`\S+`,
    HTTPD_COMMONLOG:
      raw`%{IPORHOST:clientip} %{HTTPDUSER:ident} %{HTTPDUSER:auth} \[%{HTTPDATE:timestamp}\] ` +
      raw`"(?:(?<verb>\w++) (?<request>\S+)(?: HTTP/(?<httpversion>[.\d]++))?|%{DATA:rawrequest})" ` +
      raw`(?:(?<response>\d++)|-) (?:(?<bytes>\d++)|-)`,
    HTTPD_COMBINEDLOG: '%{HTTPD_COMMONLOG} %{QS:referrer} %{QS:agent}',
    COMMONAPACHELOG: '%{HTTPD_COMMONLOG}',
    COMBINEDAPACHELOG: '%{HTTPD_COMBINEDLOG}',
    NGINXACCESS: '%{HTTPD_COMBINEDLOG}(?: %{QS:x_forwarded_for})?',
    HTTPD20_ERRORLOG:
      raw`\[%{HTTPDERROR_DATE:timestamp}\] \[%{LOGLEVEL:loglevel}\] ` +
      raw`(?:\[client %{IPORHOST:clientip}\] )?%{GREEDYDATA:message}`,
    HTTPD24_ERRORLOG:
      raw`\[%{HTTPDERROR_DATE:timestamp}\] \[(?<module>\w++)?:(?<loglevel>\w++)\] ` +
      raw`\[pid (?<pid>\d++)(?::tid (?<tid>\d++))?\] (?:\((?<proxy_errorcode>\d++)\)(?<proxy_message>[^:]*+): )?` +
      raw`(?:\[client %{IPORHOST:clientip}:(?<clientport>\d++)\] )?(?:(?<errorcode>AH\d++): )?%{GREEDYDATA:message}`,
    HTTPD_ERRORLOG: '%{HTTPD20_ERRORLOG}|%{HTTPD24_ERRORLOG}',

    PROG: raw`[!-~&&[^\[\]]]+`,
    SYSLOGPROG: raw`%{PROG:program}(?:\[(?<pid>\d++)\])?`,
    SYSLOGHOST: '%{IPORHOST}',
    SYSLOGFACILITY: raw`<(?<facility>\d++)\.(?<priority>\d++)>`,
    SYSLOGBASE: '%{SYSLOGTIMESTAMP:timestamp}(?: %{SYSLOGFACILITY})? %{SYSLOGHOST:logsource} %{SYSLOGPROG}:',
    SYSLOGBASE2:
      '(?:%{SYSLOGTIMESTAMP:timestamp}|%{TIMESTAMP_ISO8601:timestamp8601})(?: %{SYSLOGFACILITY})? ' +
      '%{SYSLOGHOST:logsource}(?: %{SYSLOGPROG}:)?',
    SYSLOGLINE: '%{SYSLOGBASE2} %{GREEDYDATA:message}',
    SYSLOG5424PRINTASCII: '[!-~]+',
    SYSLOG5424PRI: raw`<(?<syslog5424_pri>\d++)>`,
    SYSLOG5424SD: raw`(?:\[(?:[^\]"]++|%{QS})*+\])+`,
    SYSLOG5424BASE:
      raw`%{SYSLOG5424PRI}(?<syslog5424_ver>\d++) +${dashOr('TIMESTAMP_ISO8601', 'syslog5424_ts')}` +
      `${['host', 'app', 'proc', 'msgid'].map(headerField).join('')}(?: +${dashOr('SYSLOG5424SD', 'syslog5424_sd')})?`,
    SYSLOG5424LINE: '%{SYSLOG5424BASE}(?: +%{GREEDYDATA:syslog5424_msg})?',

    JAVACLASS: raw`${identifier}(?:\.${identifier})*`,
    JAVAMETHOD: `${identifier}|<(?:cl)?init>`,
    JAVAFILE: '[-.$ [:word:]]+',
    JAVATHREAD: raw`[A-Z][A-Z]-Processor\d+`,
    JAVALOGMESSAGE: '.*',
    // Since Java 9 a frame may name its class loader and module: "at app//a.B.c(B.java:1)", "at java.base/java.lang…".
    JAVASTACKTRACEPART:
      raw`\s*at (?:[-.@+\w]*+/){0,2}%{JAVACLASS:class}\.%{JAVAMETHOD:method}` +
      raw`\(%{JAVAFILE:file}(?::(?<line>\d++))?\)`,
    CATALINALOG: '%{CATALINA_DATESTAMP:timestamp} %{JAVACLASS:class} %{JAVALOGMESSAGE:logmessage}',
    TOMCATLOG: raw`%{TOMCAT_DATESTAMP:timestamp} \| %{LOGLEVEL:level} \| %{JAVACLASS:class} - %{JAVALOGMESSAGE:logmessage}`,
  };
}
