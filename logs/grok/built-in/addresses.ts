/** Addresses of hosts, mailboxes and network cards. */
import { ACCENTED } from './letters.js';

const { raw } = String;

/*
 * IPv6, by RFC 3986, section 3.2.2: eight pieces, of which the last two may be written as an IPv4 address, and of
 * which one stretch may be left out as "::". The RFC lists nine forms, and trying each in turn is slow on what only
 * looks like an address, such as a time. So the forms share their heads here, and a text is read once, left to right.
 */
const PIECE = raw`\h{1,4}`;

/** What may follow "::", which leaves room for at most this many pieces. */
function afterGap(room: number): string {
  if (room === 0) return '';
  if (room === 1) return `(?:${PIECE})?`;
  return `(?:(?:${PIECE}:){0,${room - 2}}%{IPV4}|${PIECE}(?::${PIECE}){0,${room - 1}})?`;
}

/** The rest of an address that has had no "::" yet, from the piece with this number. */
function fromPiece(number: number): string {
  if (number === 8) return PIECE;
  const pieces = `${PIECE}:(?::${afterGap(7 - number)}|${fromPiece(number + 1)})`;
  return number === 7 ? `%{IPV4}|${pieces}` : pieces;
}

export function addresses(): Record<string, string> {
  const octet = raw`(?:[01]\d?+\d?+|2(?:[0-4]\d?+|5[0-5]?+|[6-9])?+|[3-9]\d?+)`;
  const label = `[0-9A-Za-z${ACCENTED}][-0-9A-Za-z${ACCENTED}]*`;
  const labels = raw`${label}(?:\.${label})*`;
  // RFC 5322, section 3.2.3. Addresses in use break its rule against doubled and final dots.
  const inMailbox = raw`-!#$%&'*+/=?^\x60{|}~\w${ACCENTED}`;
  return {
    IPV4: raw`${[octet, octet, octet, octet].join('\\.')}(?!\d)`,
    IPV6: raw`(?:::${afterGap(7)}|${fromPiece(1)})(?![0-9A-Za-z])(?:%[-.\w]+)?`,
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
