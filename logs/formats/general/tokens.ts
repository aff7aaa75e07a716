/** The shapes of the columns that stand before a message, and of the gaps between them. */
import { LEVEL_WORDS_IN_PLACE } from '../../fields/level.js';
import { BRACKETED, LEVEL_WORD, QUOTED } from '../fragments.js';

const r = String.raw;

/** Each is a regex whose group `value` is the column's value. Some also have an id. */
export const TOKENS = {
  // With a quote at its start, it is a message.
  bracketed: r`\[ *+(?!")(?<value>${BRACKETED}) *+\]`,
  parenthesized: r`\((?<value>(?:[^()\n]++|\([^()\n]*+\))*+)\)`,
  angled: r`<(?<value>[^<>\n]*+)>`,
  // With a quote in it, it is a message in JSON.
  braced: r`\{(?<value>[^{}"'\n]*+)\}`,
  /** As CSV has it. The last cell of a line is the message. */
  quoted: r`"(?<value>${QUOTED})"(?=[,;]")`,
  source: r`(?<value>[\w./@-]+\.[a-z]{1,5}(?::\d++(?::\w++)?|\(\d++\)))`,
  process: r`(?<value>[^\s\[\]|:]++) ?\[(?<pid>\d{1,7})\]`,
  /** With an id that is no number. */
  thread: r`(?<value>[^\s\[\]|:]++)\[(?<thread>[\dA-F]{8,16})\]`,
  /** The rest of the brackets that the time opened. */
  closing: r`(?<value>${BRACKETED})(?= *+\])`,
  /** As syslog has it: with or without a process id, and before a colon. */
  tag: r`(?<value>[^\s\[\]|:]++(?:\[[a-z][\w.-]*+\])?)(?:\[(?<pid>\d{1,7})\])?(?=:(?:\s|\z))`,
  /** One that only some lines have, straight after another. */
  attached: r`(?:(?<=\])\[(?<value>${BRACKETED})\])?`,
  number: r`(?<value>-?\d++|0x[\da-fA-F]++|\d++[#/:]\d++|(?=[a-f]*+\d)[\da-f]{8}[\da-f-]{0,28})(?![\w.])`,
  /** Where colons are the gaps, a word has none. */
  plainWord: r`(?<value>[^\s|:,;\[\]"]++)`,
  word: r`(?<value>(?:[^\s|:,;\[\]"]++|[:,]++(?=[^\s|:,;\[\]"]))++)`,
  /** Before a dash. */
  name: r`(?<value>\S++(?: [^\s-]\S*+){0,2})`,
  phrase: r`(?<value>[^\s|:]++(?: [^\s|:-][^\s|:]*+){0,2})`,
  /** Between bars or tabs. */
  cell: r`(?<value>[^|\t\n]*?)(?= *+[|\t])`,
};

export type TokenKind = keyof typeof TOKENS;

const WORDS_IN_PLACE = LEVEL_WORDS_IN_PLACE.filter((word) => word.length > 2).map((word) => word.toUpperCase());
const WORD = `(?<level>${LEVEL_WORD}|${WORDS_IN_PLACE.join('|')})`;
const LETTER = '(?<level>[TVDINWEFCA])';

/** The ways of writing a level in a column. */
export const LEVEL_TOKENS = [
  r`${WORD}(?![\w.=-])`,
  r`[\[<(] *+${WORD} *+[\]>)]`,
  r`(?:level|lvl|severity)[=:]"?${WORD}\b"?`,
  r`"${WORD}"(?=[,;\t])`,
  r`\[(?<value>[^\[\]\n]*?) *[/: ]${WORD} *+\]`,
  r`\[ *+${WORD}[ /:] *+(?<value>${BRACKETED}) *+\]`,
  r`\[(?<thread>\w++) ${WORD} (?<value>${BRACKETED})\]`,
  r`(?<value>[\w.-]+)\.${WORD}(?=:)`,
  r`(?<value>[\w.-]++) ?\[${WORD}\]`,
  // GLib's Gtk-WARNING **.
  r`(?<value>[\w-]+)-(?=[A-Z]{4})${WORD}(?: \*\*)?(?=:)`,
  // Cisco's %LINK-3-UPDOWN, with syslog's severity.
  r`(?=%[A-Z][\w-]*?-(?<level>[0-7])-)(?<value>%[\w-]++)`,
  // VMware's In(166) and I125.
  r`(?<level>Db|In|No|Wa|Er|Cr|Al|Em)\(\d++\)(?:\[?\+\]?)?`,
  r`(?<level>[IWE])\d{3}(?=[:+])`,
];

/** A letter by itself can also be a word, so these need more evidence. */
export const LETTER_TOKENS = [r`${LETTER}[\d!]?(?=[ \t|/:,])`, r`[\[<(]${LETTER}[\]>)]`];

/** A word in capitals where all other lines have a level is a level too, if one that we do not know. */
export const UNKNOWN_LEVEL = r`(?<level>[A-Z]{3,12}\d?)(?![\w.=-])`;

export interface Gap {
  readonly name: string;
  readonly regex: string;
  /** A `final` gap usually ends the columns, a `firm` one sets a column off, and a `weak` one also lies between words. */
  readonly kind: 'final' | 'firm' | 'weak';
  /** It is a gap after a word only where it also stands before the word. */
  readonly repeats?: boolean;
}

const END = r`(?: |(?=\s)|\z)`;

/** In the order in which they are tried. */
export const GAPS: readonly Gap[] = [
  { name: 'bar', regex: r` *+\| ?`, kind: 'firm' },
  { name: 'dash', regex: ` ++(?:-{1,3}|[–—])${END}`, kind: 'final' },
  { name: 'arrow', regex: ` *+(?:[-=]?>{1,3}|[»›▶])${END}`, kind: 'final' },
  { name: 'double colon', regex: ' *+:: ?', kind: 'final', repeats: true },
  { name: 'colon', regex: ` *+:${END}`, kind: 'final' },
  { name: 'tight colon', regex: ' ?:(?!//)', kind: 'final', repeats: true },
  { name: 'bracket', regex: r` *+[\]>)]:?(?: -(?= ))? ?`, kind: 'firm' },
  { name: 'comma', regex: '[,;] ?', kind: 'firm', repeats: true },
  { name: 'slash', regex: '/', kind: 'weak', repeats: true },
  { name: 'tab', regex: r` *+\t`, kind: 'firm' },
  { name: 'padding', regex: '  ++', kind: 'firm' },
];

/** Spaces, or nothing beside a bracket or at the end of the line. */
export const SPACE: Gap = { name: 'space', regex: r`(?:[ \t]++|(?=[\[(\n])|(?<=[\[\])> ])|\z)`, kind: 'weak' };
