/** The access and error logs of Apache httpd, and the access log of nginx. */

const { raw } = String;

/**
 * A user's name may hold spaces. Were any words taken, the prefix in `Jan 2 web1 nginx: 10.0.0.1 - - [` would pass
 * for a client, an identity and a name. So a name goes on past a space only after an identity that is a dash, or a
 * word after an address; and never over a lone dash.
 */
const SPACED_USER = raw`(?<= - |\.\d{1,3} [a-z]\S{0,31} )[^\s\[]\S*+(?: ++(?!- |\[)\S++)+`;

export function httpd(): Record<string, string> {
  return {
    HTTPDUSER: raw`\S+`,
    HTTPD_COMMONLOG:
      raw`%{IPORHOST:clientip} %{HTTPDUSER:ident} (?<auth>%{HTTPDUSER}|${SPACED_USER}) ` +
      raw`\[%{HTTPDATE:timestamp}\] ` +
      raw`"(?:(?<verb>\w++) (?<request>\S+)(?: HTTP/(?<httpversion>[.\d]++))?|%{DATA:rawrequest})" ` +
      raw`(?:(?<response>\d++)|-) (?:(?<bytes>-?\d++)|-)`,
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
  };
}
