/**
 * The page's state, and its form in the URL fragment. Links get shared and kept, so a version's keys and their
 * defaults never change: a change of meaning takes a new version, and the old one must still open.
 */

export interface State {
  syntax: 'regex' | 'grok';
  pattern: string;
  /** One letter for each flag: those of Java's inline flags, `l` for LITERAL and `c` for CANON_EQ. */
  flags: string;
  /** Whether each line is searched by itself, or the text as a whole. */
  scope: 'lines' | 'text';
  text: string;
  replacement: string;
  /** Grok definitions, as in a pattern file. */
  definitions: string;
  /** Absent for the default, which is JDK 25's. Since version 2. */
  wordBoundary?: 'jdk17';
}

/** A link takes the oldest version that can hold its state, so that older copies of the page open it too. */
export function encodeLink(state: State): string {
  const entries = Object.entries(state).filter(([, value]) => value !== '' && value !== undefined);
  const version = state.wordBoundary === undefined ? '1' : '2';
  return `#${new URLSearchParams([['v', version], ...entries])}`;
}

/** Throws on a fragment that is not a link of a known version. */
export function decodeLink(fragment: string): State {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const version = fields.get('v');
  if (version === null) throw new Error('The address does not hold a playground link.');
  if (version !== '1' && version !== '2') {
    throw new Error(`The link has version ${version}, and this page reads versions 1 and 2.`);
  }
  return {
    syntax: fields.get('syntax') === 'grok' ? 'grok' : 'regex',
    pattern: fields.get('pattern') ?? '',
    flags: fields.get('flags') ?? '',
    scope: fields.get('scope') === 'text' ? 'text' : 'lines',
    text: fields.get('text') ?? '',
    replacement: fields.get('replacement') ?? '',
    definitions: fields.get('definitions') ?? '',
    wordBoundary: version === '2' && fields.get('wordBoundary') === 'jdk17' ? 'jdk17' : undefined,
  };
}
