/** The `regex` tag. Whatever an interpolated string holds and wherever it stands, none of it is read as syntax. */
import { requireString } from '../base/arguments.js';
import { PatternSyntaxException } from '../base/errors.js';
import { isLineTerminator } from '../base/units.js';
import { isDigit, isLetter } from '../syntax/characters.js';
import { parsePattern } from '../syntax/parse.js';
import { Pattern } from './pattern.js';

const EMPTY_CLASS = '[^\\s\\S]';

/**
 * Compiles a pattern written without doubled backslashes. An interpolated string is matched literally and as a
 * unit, so a quantifier after it repeats all of it; inside a class, it adds its characters. Give flags inline.
 *
 * @example
 * regex`(?i)\b${name}=(\d++)`
 */
export function regex(template: TemplateStringsArray, ...values: string[]): Pattern {
  if (!Array.isArray(template?.raw)) throw new TypeError('regex is a template tag: for a string, use Pattern.compile');
  let source = template.raw[0];
  for (const [index, value] of values.entries()) {
    const escaped = escapeText(requireString(value, 'An interpolated value'));
    const quoted = endsInQuotation(source);
    if (quoted) source += '\\E';
    source += endsInClass(source) ? escaped || EMPTY_CLASS : `(?:${escaped})`;
    source += (quoted ? '\\Q' : '') + template.raw[index + 1];
  }
  return Pattern.compile(source);
}

/** Leaves nothing that could end a comment, and no first character that could lengthen an escape before it. */
function escapeText(text: string): string {
  let escaped = '';
  for (const character of text) {
    const code = character.codePointAt(0) as number;
    const isSurrogate = code >> 11 === 0x1b;
    if (code < 0x20 || isLineTerminator(code) || isSurrogate || (escaped === '' && isDigit(code))) {
      escaped += `\\x{${code.toString(16)}}`;
    } else {
      escaped += code < 0x80 && !isLetter(code) && !isDigit(code) ? `\\${character}` : character;
    }
  }
  return escaped;
}

function endsInQuotation(source: string): boolean {
  let quoted = false;
  for (let at = source.indexOf('\\'); at >= 0; at = source.indexOf('\\', at + (quoted ? 1 : 2))) {
    if (source[at + 1] === (quoted ? 'E' : 'Q')) quoted = !quoted;
  }
  return quoted;
}

/** Asks the parser, as only it knows which brackets are literal or in a comment. */
function endsInClass(source: string): boolean {
  if (!source.includes('[')) return false;
  try {
    parsePattern(`${source}\\x{10ffff}`, 0);
    return false;
  } catch (error) {
    if (!(error instanceof PatternSyntaxException)) throw error;
    return error.getDescription() === 'Unclosed character class';
  }
}
