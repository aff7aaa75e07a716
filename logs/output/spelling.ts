/**
 * How JSON Lines, RFC 4180 CSV and TSV spell a value, as a table that both renderers read.
 * Only control characters and two others can be special.
 */

/** An entry of the table: up to six bytes that stand for a character, their count, and whether it calls for quotes. */
export const ENTRY_BYTES = 8;
export const LENGTH_AT = 6;
export const NEEDS_QUOTES_AT = 7;

export const QUOTE = 0x22;
export const APOSTROPHE = 0x27;

/** @internal */
export interface Spelling {
  readonly alwaysQuoted: boolean;
  /** What stands for a group that took no part. */
  readonly absent: string;
  readonly rowEnd: string;
  /** The two special characters that are not controls, or one of them twice. */
  readonly specials: readonly [number, number];
  /** An entry for each ASCII character. */
  readonly table: Uint8Array;
  /** Does to a string what the table does to bytes, quotes aside. */
  escape(text: string): string;
}

const TSV_ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\' };

const FORMATS = {
  jsonl: {
    absent: 'null',
    rowEnd: '}\n',
    specials: '"\\',
    quotedFor: '',
    spell: (character: string) => JSON.stringify(character).slice(1, -1),
  },
  csv: {
    absent: '',
    rowEnd: '\r\n',
    specials: '",',
    quotedFor: '",\r\n',
    spell: (character: string) => (character === '"' ? '""' : character),
  },
  tsv: {
    absent: '',
    rowEnd: '\n',
    specials: '\\\\',
    quotedFor: '',
    spell: (character: string) => TSV_ESCAPES[character] ?? character,
  },
};

/** @internal */
export function spellingOf(format: keyof typeof FORMATS): Spelling {
  const { absent, rowEnd, specials, quotedFor, spell } = FORMATS[format];
  const table = new Uint8Array(0x80 * ENTRY_BYTES);
  for (let byte = 0; byte < 0x80; byte++) {
    const character = String.fromCharCode(byte);
    const text = spell(character);
    const entry = byte * ENTRY_BYTES;
    for (let at = 0; at < text.length; at++) table[entry + at] = text.charCodeAt(at);
    table[entry + LENGTH_AT] = text.length;
    table[entry + NEEDS_QUOTES_AT] = Number(quotedFor.includes(character));
  }
  return {
    alwaysQuoted: format === 'jsonl',
    absent,
    rowEnd,
    specials: [specials.charCodeAt(0), specials.charCodeAt(1)],
    table,
    escape: (text) => Array.from(text, spell).join(''),
  };
}
