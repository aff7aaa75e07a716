/** Reads `%{NAME}`, `%{NAME:field:type}` and `%{NAME:field=definition}`. */
import { parseFieldName } from './field-name.js';
import { DIGITS, LETTERS, type Lexer } from './lexer.js';
import type { FieldName, Reference } from './tree.js';

const NAME_CHARACTERS = `${LETTERS}${DIGITS}_.-`;

/** Whether a reference begins here, and is well formed up to the end of its name. `%{2}` is two percent signs. */
export function seesReference(lexer: Lexer): boolean {
  return lexer.peek(() => {
    if (!lexer.take('%{')) return false;
    lexer.takeWhile(DIGITS);
    return lexer.takeWhile(NAME_CHARACTERS) !== '' && (lexer.atEnd || lexer.takeWhile(':=}', 1) !== '');
  });
}

/** Other text after `%{` is literal, but `%{INT n}` and `%{ INT:n}` are known by their names for what was meant. */
export function seesMalformedReference(lexer: Lexer, isDefined: (name: string) => boolean): boolean {
  return lexer.peek(() => {
    if (!lexer.take('%{')) return false;
    lexer.takeWhile(' ');
    return isDefined(lexer.takeWhile(NAME_CHARACTERS));
  });
}

export function readReference(lexer: Lexer, extended: boolean): Reference {
  const start = lexer.at;
  lexer.take('%{');
  if (lexer.takeWhile(' ') !== '') lexer.rejectInExpression("A pattern's name must follow %{ at once", start + 2);
  const name = lexer.takeWhile(NAME_CHARACTERS);
  const closed = (text: string | null): string => {
    if (text === null) throw lexer.error(`Unclosed %{${name}`, start);
    return text;
  };
  const afterName = lexer.at;
  let field: FieldName | null = null;
  if (lexer.take(':')) {
    field = parseFieldName(lexer, closed(takeUntil(lexer, '=}')), afterName + 1);
  } else if (!lexer.sees('=') && closed(takeUntil(lexer, '}')) !== '') {
    lexer.rejectInExpression(`Expected : or } after %{${name} (write %\\{ to match the text)`, afterName);
  }
  const definition = lexer.take('=') ? closed(takeBalanced(lexer)) : null;
  lexer.take('}');
  return { kind: 'reference', name, field, definition, extended };
}

/** The text before one of the terminators; null if the source ends or another brace opens first. */
function takeUntil(lexer: Lexer, terminators: string): string | null {
  const { text } = lexer.source;
  const start = lexer.at;
  while (!lexer.atEnd && text[lexer.at] !== '{') {
    if (terminators.includes(text[lexer.at])) return text.slice(start, lexer.at);
    lexer.at++;
  }
  return null;
}

/** The text before the first closing brace that is neither escaped nor paired; null if there is none. */
function takeBalanced(lexer: Lexer): string | null {
  const { text } = lexer.source;
  for (let end = lexer.at, depth = 0; end < text.length; end++) {
    const char = text[end];
    if (char === '\\') end++;
    else if (char === '{') depth++;
    else if (char === '}' && depth-- === 0) return lexer.takeUpTo(end);
  }
  return null;
}
