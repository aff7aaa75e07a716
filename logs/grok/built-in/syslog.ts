/** Syslog, in the forms of RFC 3164 and RFC 5424. */

const { raw } = String;

export function syslog(): Record<string, string> {
  const dashOr = (name: string, field: string): string => `(?:-|%{${name}:${field}})`;
  const headerField = (field: string): string => ` +(?:-(?= |$)|%{SYSLOG5424PRINTASCII:syslog5424_${field}})`;
  return {
    PROG: raw`[!-~&&[^\[\]]]+`,
    SYSLOGPROG: raw`%{PROG:program}(?:\[(?<pid>\d++)\])?`,
    SYSLOGHOST: raw`%{IPORHOST}(?:_[-.\w]*)?`,
    SYSLOGFACILITY: raw`<(?<facility>\d++)\.(?<priority>\d++)>`,
    SYSLOGBASE: '%{SYSLOGTIMESTAMP:timestamp}(?: %{SYSLOGFACILITY})? %{SYSLOGHOST:logsource} %{SYSLOGPROG}:',
    // The host or the program may be missing. Were both, any line with a time would pass for syslog.
    SYSLOGBASE2:
      '(?:%{SYSLOGTIMESTAMP:timestamp}|%{TIMESTAMP_ISO8601:timestamp8601})(?: %{SYSLOGFACILITY})?' +
      raw`(?: %{SYSLOGHOST:logsource}|(?= %{PROG}(?:\[\d++\])?:))(?: %{SYSLOGPROG}:)?`,
    SYSLOGLINE: '%{SYSLOGBASE2} %{GREEDYDATA:message}',
    SYSLOG5424PRINTASCII: '[!-~]+',
    SYSLOG5424PRI: raw`<(?<syslog5424_pri>\d++)>`,
    SYSLOG5424SD: raw`(?:\[(?:[^\]"]++|%{QS}|")*+\]+)+`,
    SYSLOG5424BASE:
      raw`%{SYSLOG5424PRI}(?<syslog5424_ver>\d++) +${dashOr('TIMESTAMP_ISO8601', 'syslog5424_ts')}` +
      `${['host', 'app', 'proc', 'msgid'].map(headerField).join('')}(?: +${dashOr('SYSLOG5424SD', 'syslog5424_sd')})?`,
    SYSLOG5424LINE: '%{SYSLOG5424BASE}(?: +%{GREEDYDATA:syslog5424_msg})?',
  };
}
