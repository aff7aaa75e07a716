/**
 * Puts text that strangers chose, such as a value or a file's name, into a message. A terminal obeys control
 * characters, and the command line takes a word in backquotes for an option unless it stands in double quotes.
 */

/** Controls, line and paragraph separators, and the marks that reorder text. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** As a JSON string in which nothing is unprintable. */
export function quoted(text: string): string {
  return printable(JSON.stringify(text));
}

/** An ordinary name as it is, and any other in quotes. */
export function shown(name: string | URL): string {
  const text = String(name);
  return /["`\n\t]/.test(text) || printable(text) !== text ? quoted(text) : text;
}

/** Escapes whatever is unprintable, but for the line feeds and tabs that lay a message out. */
export function printable(message: string): string {
  return message.replace(UNPRINTABLE, (character) =>
    character === '\n' || character === '\t'
      ? character
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
