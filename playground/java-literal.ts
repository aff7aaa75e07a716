/** Patterns to and from Java source: string literals and text blocks, alone or joined by `+`. */

const ESCAPED: Record<string, string> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', '"': '"', '\\': '\\' };
const ONLY_READ: Record<string, string> = { s: ' ', "'": "'", '\n': '' };

const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

export function toJavaLiteral(text: string): string {
  const body = text.replace(/["\\\p{Cc}\p{Cs}\u2028\u2029]/gu, (character) => {
    const letter = Object.keys(ESCAPED).find((key) => ESCAPED[key] === character);
    return letter === undefined ? unicodeEscape(character) : `\\${letter}`;
  });
  return `"${body}"`;
}

function readEscapes(body: string): string {
  return body.replace(/\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|(.))/gs, (_, hex, octal, letter) => {
    if (letter === undefined) return String.fromCharCode(hex ? Number.parseInt(hex, 16) : Number.parseInt(octal, 8));
    const character = ESCAPED[letter] ?? ONLY_READ[letter];
    if (character !== undefined) return character;
    throw new Error(`\\${letter} is not an escape in a Java string. To give it to the pattern, write \\\\${letter}.`);
  });
}

/** Drops the indentation that all lines share, the closing line included, and the spaces that end each line. */
function stripIndent(block: string): string {
  const lines = block.split('\n');
  const significant = lines.filter((line, index) => line.trim() !== '' || index === lines.length - 1);
  const indent = Math.min(...significant.map((line) => line.length - line.trimStart().length));
  return lines.map((line) => line.slice(indent).trimEnd()).join('\n');
}

/** The string that this Java source denotes. Throws, with advice, on anything else. */
export function fromJavaLiteral(source: string): string {
  const gap = String.raw`(?:\s|//[^\n]*(?:\n|$))*`;
  const block = String.raw`"""[ \t]*\n(?<block>(?:[^\\]|\\.)*?)"""`;
  const string = String.raw`"(?<string>(?:[^"\\\n]|\\[^\n])*)"`;
  const piece = new RegExp(`${gap}(?:${block}|${string})${gap}(?:(?<plus>\\+)|[;,]?${gap}$)`, 'sy');
  let text = '';
  for (;;) {
    const found = piece.exec(source)?.groups;
    if (found === undefined)
      throw new Error('Write a string in double quotes or a text block, or several joined by +.');
    text += readEscapes(found.string ?? stripIndent(found.block));
    if (found.plus === undefined) return text;
  }
}

/** A text box turns CR into LF and a link cannot hold a lone surrogate, so these become the regex escapes for them. */
export function typeablePattern(pattern: string): string {
  return pattern.replace(/[\r\p{Cs}]/gu, (character) => (character === '\r' ? '\\r' : unicodeEscape(character)));
}
