/** Addresses of hosts, mailboxes and network cards. */
import { ACCENTED } from './letters.js';

const { raw } = String;

export function addresses(): Record<string, string> {
  const octet = raw`(?:[01]\d?+\d?+|2(?:[0-4]\d?+|5[0-5]?+|[6-9])?+|[3-9]\d?+)`;
  const label = `[0-9A-Za-z${ACCENTED}][-0-9A-Za-z${ACCENTED}]*`;
  const labels = raw`${label}(?:\.${label})*`;
  // RFC 5322, section 3.2.3. Addresses in use break its rule against doubled and final dots.
  const inMailbox = raw`-!#$%&'*+/=?^\x60{|}~\w${ACCENTED}`;
  // RFC 3986, section 3.2.2. The more pieces follow "::", the fewer may precede it; the longest tail is tried first.
  const piece = raw`\h{1,4}`;
  const lastTwo = `(?:%{IPV4}|${piece}:${piece})`;
  const heads = (most: number): string => (most === 0 ? '' : `(?:${piece}(?::${piece}){0,${most - 1}})?`);
  const tails = [5, 4, 3, 2, 1, 0].map((count) => `(?:${piece}:){${count}}${lastTwo}`);
  const shortened = [...tails, piece, ''].map((tail, most) => `${heads(most)}::${tail}`);
  const forms = [`(?:${piece}:){6}${lastTwo}`, ...shortened].join('|');
  return {
    IPV4: raw`${[octet, octet, octet, octet].join('\\.')}(?!\d)`,
    IPV6: raw`(?=\h{0,4}:)(?:${forms})(?![0-9A-Za-z])(?:%[-.\w]+)?`,
    IP: '%{IPV4}|%{IPV6}',
    // An underscore is in some names (till_2) and ends others (web1_access.log), so it is taken only if need be.
    HOSTNAME: raw`_?+${labels}(?:\.?_++${labels})*?\.?`,
    IPORHOST: '%{IP}|%{HOSTNAME}',
    HOSTPORT: '%{IPORHOST}:%{POSINT}',
    EMAILLOCALPART: `[${inMailbox}][${inMailbox}.]*`,
    EMAILADDRESS: '%{EMAILLOCALPART}@%{HOSTNAME}',
    COMMONMAC: raw`\h\h(?::\h\h){5}`,
    WINDOWSMAC: raw`\h\h(?:-\h\h){5}`,
    CISCOMAC: raw`\h{4}\.\h{4}\.\h{4}`,
    MAC: '%{COMMONMAC}|%{WINDOWSMAC}|%{CISCOMAC}',
  };
}
