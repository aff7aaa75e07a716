/**
 * Where a value may begin, for a definition whose left edge is open. A search tries every position, so a definition
 * that fails at the true start of a token would go on to match its tail: `5:10:00` in `25:10:00`. A guard refuses
 * such positions. It must also accept every true start, even one that touches a colour code or a label, or else the
 * search moves on into the value. Each guard begins with the test that settles most positions.
 *
 * `INT`, `WORD`, `NOTSPACE` and their like have none. They stand for runs of characters, not for values.
 */
import { ACCENTED } from './letters.js';

const { raw } = String;

/** After `ESC[0m`, `ESC[1;31m` or `ESC[K`. A log may have escaped the ESC, as `#033` or `\u001b`. */
const AFTER_COLOUR = raw`(?<=[mK])(?<=\e\[.|[\[;]\d{1,3}m)`;
const OUTSIDE_COLOUR = raw`(?!(?<=[\[;\d])(?<=\e\[[;\d]{0,24}))`;
/** The end of a word that is no hexadecimal number: `src`, `eth0`, `interface`. */
const LABEL_END = raw`[G-Zg-z]\h{0,4}`;

/** Holds where one of the conditions does, and is not tried again when what follows fails. */
const anyOf = (...conditions: string[]): string => `(?>${conditions.join('|')})`;

function ipv6Guard(): string {
  // Nearly every address in use begins with 2xxx, 3xxx or fxxx, or with "::". Only those are told from a label's end.
  const usualStart = raw`(?<=[A-Za-z]|\h{5}:)(?=[23Ff]\h{3}:)|(?=::(?:\d|ffff:))(?<=${LABEL_END})`;
  const afterSeparator = raw`(?<![0-9A-Za-z])(?:(?<![:\h]:)|(?<=${LABEL_END}:))`;
  return raw`(?=\h{0,4}:\h{0,4}:)${anyOf(afterSeparator, AFTER_COLOUR, usualStart)}`;
}

function macGuard(): string {
  const afterSeparator = raw`(?<![0-9A-Za-z])(?<!(?<![0-9A-Za-z])\h\h[-:])`;
  // In mac:00:1a:2b:3c:4d:5e, six octets also begin at "ac".
  const afterLabel = raw`(?<=[A-Za-z])(?<=${LABEL_END})(?!\h\h(?:[-:]\h\h){6})`;
  return anyOf(afterSeparator, AFTER_COLOUR, afterLabel);
}

export function startGuards(): Record<string, string> {
  const forAll = (names: string, guard: string): Record<string, string> =>
    Object.fromEntries(names.split(' ').map((name) => [name, guard]));
  return {
    ...forAll('YEAR MONTHNUM MONTHNUM2 MONTHDAY HOUR MINUTE SECOND', raw`(?<!\d)`),
    ...forAll('USERNAME URIPROTO WINPATH JAVACLASS JAVAMETHOD JAVATHREAD', OUTSIDE_COLOUR),
    ...forAll('COMMONMAC WINDOWSMAC CISCOMAC', macGuard()),
    // A mailbox's name may hold these, but one before it is a separator or a quote.
    EMAILLOCALPART: raw`(?![=|/#*'\x60{])${OUTSIDE_COLOUR}`,
    IPV4: raw`(?<!\d)(?<!\d\.)`,
    IPV6: ipv6Guard(),
    HOSTNAME: anyOf(raw`(?<![[:word:]])(?<![\w${ACCENTED}][-.])${OUTSIDE_COLOUR}`, AFTER_COLOUR),
    UUID: anyOf(raw`(?<!\h)`, `(?<=[A-Fa-f])(?<=${LABEL_END})`),
    MONTH: anyOf('(?<![[:word:]])', AFTER_COLOUR),
    TZ: anyOf('(?<![A-Z])', AFTER_COLOUR),
    // Capitals after a small letter begin a word of their own.
    LOGLEVEL: anyOf('(?<![A-Za-z])', '(?<=[a-z])(?=[A-Z]{2})', AFTER_COLOUR),
  };
}
