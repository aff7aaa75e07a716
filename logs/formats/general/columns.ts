/** Decides whether what comes next in the lines of a sample is a column, and of which shape. */
import { matcherFor } from '../compile.js';
import { DATE_ALONE } from '../fragments.js';
import { LETTER_TOKENS, LEVEL_TOKENS, TOKENS, type TokenKind, UNKNOWN_LEVEL } from './tokens.js';
import type { Column, Walk } from './walk.js';

/** The share of lines that must have a column. Lower for a level, which is evidence in itself. */
export const COLUMN_SHARE = 0.9;
export const LEVEL_SHARE = 0.6;
const MOST_PLAIN_COLUMNS = 8;
/** From this many lines on, their agreeing means something; and from this many, their repeating a value does. */
const FEW_LINES = 3;
const MANY_LINES = 10;

const ENCLOSED: readonly TokenKind[] = ['bracketed', 'parenthesized', 'angled', 'braced', 'quoted'];

/** `Error reading`, `Note that` and `A user` begin sentences, unless other lines have there what only a level can be. */
const SENTENCE_START = String.raw`[A-Z][a-z]++ [a-z]|[AI] [a-z]++(?: |\z)`;
const SURE_LEVEL = String.raw`(?:(?i:info|information|debug|warn|warning)|[DWE])\b`;

export const LOOKS = {
  qualifiedName: String.raw`#?[A-Za-z_][\w$-]*+(?:(?:\.|::)[\w$<>-]++)++`,
  /** As a message begins. */
  capitalizedWord: '[A-Z][a-z]++',
  verb: '[A-Z][a-z]+(?:ed|ing)',
  plainWord: '[A-Za-z][a-z]*+',
  date: DATE_ALONE,
  timeOfDay: String.raw`\d\d?:[\d:.,]++`,
  yearless: String.raw`[A-Z][a-z]{2} ++\d\d? [\d:.,]++`,
  toTheMinute: String.raw`[^:]* \d\d?:\d\d`,
  oneWord: '[^ ]*+',
  integer: String.raw`0|-?[1-9]\d{0,14}`,
  thread: String.raw`main|(?i:.*(?:thread|worker|pool).*)|.*[A-Za-z]-\d++`,
};

export function shareLike(look: keyof typeof LOOKS, values: readonly string[]): number {
  const matcher = matcherFor(LOOKS[look]);
  return values.filter((value) => matcher.reset(value).matches()).length / values.length;
}

export function levelColumn(walk: Walk): Walk | undefined {
  const afterTime = walk.columns.slice(walk.columns.findIndex(({ kind }) => kind === 'time') + 1);
  // Before brackets, as in `unbound[812:0]`, a word is a name.
  const ordinaryWords = afterTime.filter(
    (each, at) => isOrdinaryWord(each) && afterTime[at + 1]?.kind !== 'bracketed',
  ).length;
  if (ordinaryWords > 1 && walk.size < FEW_LINES) return undefined;
  // In `connection error: timed out`, it is part of a sentence.
  const isInSentence = ordinaryWords > 0;
  const isSure = walk.step('level', SURE_LEVEL, 0) !== undefined;
  const guard = isInSentence ? '(?![A-Za-z][a-z])' : isSure ? '' : `(?!${SENTENCE_START})`;
  for (const token of LEVEL_TOKENS) {
    const found = walk.step('level', guard + token, LEVEL_SHARE);
    if (found === undefined) continue;
    const wider = token === LEVEL_TOKENS[0] && found.size < walk.size && walk.step('level', UNKNOWN_LEVEL, 1);
    return wider || found;
  }
  const [bare, bracketed] = LETTER_TOKENS;
  const letter = walk.size > 1 && !isInSentence ? walk.step('level', guard + bare, COLUMN_SHARE) : undefined;
  return letter ?? walk.step('level', bracketed, COLUMN_SHARE);
}

/**
 * Steps over the next thing, whatever it is.
 * @param before A regex for what the column must not run into.
 */
export function anyColumn(walk: Walk, share: number, before?: string): Walk | undefined {
  if (before !== undefined) {
    // As in 812:20250314:092653 and main::2025-03-14.
    const tight = walk.step('plainWord', `${TOKENS.plainWord}(?=::?(?:[A-Z]++::?)?${before})`, share);
    if (tight !== undefined) return tight;
  }
  const kinds: TokenKind[] = [...ENCLOSED, 'process', 'thread', ...wordKinds(walk)];
  const steps = kinds.flatMap((kind) => walk.step(kind, TOKENS[kind], share) ?? []);
  // A shape that only some lines have would lose the others.
  return steps.find((each) => steps.every(({ size }) => size <= each.size));
}

/** Goes on for as long as the next thing is plainly a column. */
export function withPlainColumns(start: Walk): Walk {
  let walk = start;
  for (let count = 0; count < MOST_PLAIN_COLUMNS; count++) {
    const next = plainColumn(walk) ?? columnAfterWord(walk) ?? steadyNumber(walk);
    if (next === undefined || next.shareWithText < 0.5) break;
    walk = next;
  }
  return walk;
}

function isOrdinaryWord({ kind, gap, values }: Column): boolean {
  return kind === 'word' && gap.kind === 'weak' && shareLike('plainWord', values) > 0.5;
}

/** Whether a bracket round the time is still open. */
function isInBrackets({ columns }: Walk): boolean {
  return columns.some(({ opensBracket }) => opensBracket) && columns.every(({ gap }) => gap.name !== 'bracket');
}

function wordKinds({ last }: Walk): TokenKind[] {
  if (last?.gap.name === 'bar' || last?.gap.name === 'tab') return ['cell', 'word'];
  return [last?.gap.repeats ? 'plainWord' : 'word'];
}

function plainColumn(walk: Walk): Walk | undefined {
  const step = (kind: TokenKind) => walk.step(kind, TOKENS[kind], COLUMN_SHARE);
  const [before, last] = [walk.columns.at(-2), walk.last as Column];
  const wordKind = last.gap.repeats ? 'plainWord' : 'word';
  if (last.gap.kind === 'final' && last.kind !== 'time') {
    // After `logger: ` comes the message, unless the layout puts that gap between all its columns.
    const goesOn = last.kind === 'level' || before?.gap === last.gap;
    const next = goesOn ? (step('source') ?? step(wordKind) ?? step('bracketed')) : undefined;
    const isBetweenGaps = next?.last?.gap === last.gap || (last.gap.repeats && next?.last?.gap.name === 'colon');
    const isSure =
      next?.last?.kind === 'source' ||
      (isBetweenGaps && (before?.gap === last.gap || last.gap.repeats || isQualified(next)));
    return next !== undefined && isSure && isName(next) ? next : undefined;
  }

  const closing = isInBrackets(walk) ? step('closing') : undefined;
  if (closing !== undefined) return closing;
  const enclosed = step('bracketed') ?? (walk.size > 1 ? ENCLOSED.slice(1).map(step).find(Boolean) : undefined);
  const marked = enclosed ?? step('source') ?? step('process') ?? step('thread');
  if (marked !== undefined && (marked.last?.kind !== 'process' || isProcess(marked))) return marked;
  const attached = step('attached');
  if (attached?.last?.values.some((value) => value !== '') && last.kind !== 'attached') return attached;
  // A message can also stand between bars, but is seldom one word.
  const cell = wordKinds(walk).includes('cell') ? step('cell') : undefined;
  if (shareLike('oneWord', cell?.last?.values ?? []) > 0.5) return cell;
  const word = step(wordKind);
  if (word !== undefined && isSetOff(word, last) && isName(word)) return word;
  const tag = walk.size >= FEW_LINES ? step('tag') : undefined;
  if (tag !== undefined && isName(tag)) return tag;
  const phrase = walk.size >= MANY_LINES ? step('phrase') : undefined;
  if (phrase !== undefined && isSetOff(phrase, last) && isRepeated(phrase) && phrase.last?.gap.name !== 'colon') {
    return phrase;
  }
  const isLogger = word !== undefined && word.size >= FEW_LINES && isQualified(word) && last.kind !== 'word';
  return isLogger ? word : undefined;
}

/** A word or a number with only a space after it is a column if a plain one follows, as in `NETWORK [conn7]`. */
function columnAfterWord(walk: Walk): Walk | undefined {
  if (walk.last?.gap.kind === 'final' && walk.last.kind !== 'time') return undefined;
  const number = walk.step('number', TOKENS.number, COLUMN_SHARE);
  if (number !== undefined) return plainColumn(number) ?? (number.size > 1 ? columnAfterWord(number) : undefined);
  const word = walk.step('word', TOKENS.word, COLUMN_SHARE);
  const next = word?.last?.gap.kind === 'weak' ? plainColumn(word) : undefined;
  if (next?.last?.kind === 'process') return next;
  const isOrdinary = shareLike('plainWord', word?.last?.values ?? []) > 0.5;
  const isTag = next !== undefined && next.size >= FEW_LINES && next.last?.gap.name === 'colon';
  if (isTag && shareLike('qualifiedName', next?.last?.values ?? []) > 0.5 && next?.last?.kind === 'word') return next;
  return !isOrdinary && (isTag || next?.last?.kind === 'bracketed') ? next : undefined;
}

/** A number that keeps coming back is a process or a flag. One that begins a message varies. */
function steadyNumber(walk: Walk): Walk | undefined {
  const isOpen = walk.size >= MANY_LINES && (walk.last?.gap.kind !== 'final' || walk.last.kind === 'time');
  const number = isOpen ? walk.step('number', TOKENS.number, 1) : undefined;
  return number !== undefined && isRepeated(number) ? number : undefined;
}

function isSetOff({ last, columns }: Walk, before: Column): boolean {
  const { gap } = last as Column;
  if (gap.name === 'bracket') return columns.filter((each) => each.gap === gap).length === 1;
  return gap.repeats ? gap === before.gap : gap.kind !== 'weak';
}

/** `Installed: ` begins a message. In a few lines, `Error: ` or `Done - ` likely does too. */
function isName({ size, last }: Walk): boolean {
  if (shareLike('verb', last?.values ?? []) > 0.8) return false;
  return size >= FEW_LINES || last?.gap.kind !== 'final' || shareLike('capitalizedWord', last.values) === 0;
}

/** Not `item [5] is sold out`. */
function isProcess({ last }: Walk): boolean {
  return last?.gap.kind === 'final' || shareLike('capitalizedWord', last?.values ?? []) < 0.5;
}

function isQualified(walk: Walk | undefined): boolean {
  return shareLike('qualifiedName', walk?.last?.values ?? []) >= 0.7;
}

function isRepeated({ last, size }: Walk): boolean {
  return new Set(last?.values).size <= size / 3;
}
