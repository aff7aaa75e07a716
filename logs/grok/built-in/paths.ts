/** File paths and URIs. */

const { raw } = String;

export function paths(): Record<string, string> {
  const inSegment = raw`-\w.~%!$&'()*+,;=:@{}`;
  return {
    UNIXPATH: raw`/[-/.,:~+@%!$[:word:]]*`,
    WINPATH: raw`(?:[A-Za-z]++:|\\)\\[^*?"<>|\r\n]*`,
    PATH: '%{UNIXPATH}|%{WINPATH}',
    TTY: raw`/dev/(?:pts|tty)(?:\w*+/)?\w*\d`,
    URIPROTO: '[A-Za-z][-+.0-9A-Za-z]+',
    URIHOST: raw`(?:%{IPORHOST}(?:_[-.\w]*)?|\[%{IPV6}\])(?::%{POSINT:port})?`,
    URIPATH: `/[${inSegment}/#]*`,
    URIQUERY: raw`[${inSegment}/#?|<>\[\]]*`,
    URIPARAM: raw`\?%{URIQUERY}`,
    URIPATHPARAM: '%{URIPATH}%{URIPARAM}?',
    // A password may hold a slash, but in host:80/a@b the colon begins a port.
    URI: raw`%{URIPROTO}://(?:%{USER}(?::(?!\d++/)[^@\s]*+)?@)?%{URIHOST}?%{URIPATH}?%{URIPARAM}?`,
    URN: raw`urn:[0-9A-Za-z][-0-9A-Za-z]{0,31}:(?:[-\w.!$'()*+,;=:@/?#]|%\h\h)+`,
  };
}
