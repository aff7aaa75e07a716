/** The words in timestamps. They are ours and not the host's, so that a log reads the same everywhere. */

export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
export const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

/** What a JVM or a C library writes in German, French, Spanish, Italian, Portuguese and Dutch, where English differs. */
const OTHER_MONTHS = [
  'janv ene gen',
  'févr fév fev',
  'mär märz mrz mars mrt',
  'avr abr',
  'mai mag mei',
  'juni juin giu',
  'juli juil lug',
  'août ago',
  'sept set',
  'okt ott out',
  'novembre',
  'dez déc dic',
];

/** For each month, its names in lower case, separated by spaces. */
export const MONTH_WORDS = MONTHS.map((name, index) =>
  `${name} ${name.slice(0, 3)} ${OTHER_MONTHS[index]}`.toLowerCase(),
);

export const UTC_NAMES = ['UTC', 'GMT', 'UT', 'Z'];

/** In hours ahead of UTC. */
export const ZONE_OFFSETS: Readonly<Record<string, number>> = {
  ...{ HST: -10, AKST: -9, AKDT: -8, PST: -8, PDT: -7, MST: -7, MDT: -6, CDT: -5, EST: -5, EDT: -4, ADT: -3, BRT: -3 },
  ...{ WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, MEZ: 1, MESZ: 2, WAT: 1, EET: 2, EEST: 3, SAST: 2, EAT: 3, MSK: 3 },
  ...{ PKT: 5, ICT: 7, WIB: 7, WITA: 8, WIT: 9, HKT: 8, SGT: 8, AWST: 8, JST: 9, KST: 9 },
  ...{ ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13, NST: -3.5, NDT: -2.5 },
};

/** Each is in use for zones that lie hours apart, such as Chicago and Shanghai, so it gives no offset. */
export const AMBIGUOUS_ZONES = ['CST', 'IST', 'AST', 'GST'];
