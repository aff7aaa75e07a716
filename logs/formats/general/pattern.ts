/** Writes learned columns as a grok pattern, and names them by what their values look like. */
import { COMMON_FIELDS, type Format, MORE } from '../format.js';
import { MARKED_LEVEL, MESSAGE } from '../fragments.js';
import { shareLike } from './columns.js';
import { TOKENS } from './tokens.js';
import { type Column, gapRegex } from './walk.js';

const r = String.raw;

const MAX_PID = 1 << 22;

/**
 * A record needs the columns up to its time. Those up to the level come all or not at all, as only the level proves
 * them; and each later one may be missing, with those after it. What is not taken stays in the message.
 */
export function patternsOf(columns: readonly Column[]): Pick<Format, 'patterns' | 'start'> {
  const names = new Set(COMMON_FIELDS);
  const afterTime = columns.findIndex(({ kind }) => kind === 'time') + 1;
  const afterLevel = columns.findIndex(({ kind }) => kind === 'level') + 1;
  const proven = Math.max(afterTime, afterLevel);
  const missing = missingFromTime(columns[afterTime - 1]);
  const dateColumn = columns.slice(0, afterTime - 1).findIndex(({ values }) => shareLike('date', values) === 1);
  const steps = columns.map((column, index) => {
    // Only its gap tells such a word from the first of a message. It may turn out to be more than one.
    const needsGap = index >= proven && isWord(column) && column.gap.kind === 'final';
    const regex = (needsGap && column.gap.name === 'dash' && column.kind === 'word' ? TOKENS.name : column.regex)
      .replace('(?<pid>', () => `(?<${claim(['pid', 'tid'], names)}:int>`)
      .replace('(?<thread>', () => `(?<${claim(['thread'], names)}>`)
      .replace('(?<value>', () => `(?<${fieldOf(column, names)}>`);
    // Indented lines continue a record, unless the records' own first column is padded.
    const space = index > 0 ? r`[ \t]*+` : column.isIndented || shareLike('integer', column.values) === 1 ? ' *+' : '';
    const piece = index === dateColumn && missing !== undefined ? `(?=(?<time${MORE}>${missing}))` : '';
    return `${space}${piece}(?:${regex})${needsGap ? column.gap.regex : gapRegex(column.gap)}${column.isPadded ? ' *+' : ''}`;
  });
  const later = steps.slice(proven).reduceRight((rest, step) => `(?:${step}${rest})?`, '');
  const anyLevel = r`${MARKED_LEVEL}[ \t]*+`;
  // Pairs that only some lines have can be no columns, so they stay in the message, and the level is read past them.
  const laterLevel = r`(?=(?:[\w.-]++=\S++ ++)++${MARKED_LEVEL})`;
  const lead = steps.slice(0, afterTime).join('');
  const rest =
    afterLevel > afterTime
      ? `(?:${steps.slice(afterTime, proven).join('')}${later}|${anyLevel}|${laterLevel})?`
      : `${later}${afterLevel > 0 ? '' : `(?:${anyLevel})?`}`;
  // Some layouts put the message on the next line.
  return { start: lead, patterns: [r`${lead}${rest}(?:\n\s*+)?${MESSAGE}`] };
}

/** A regex for what a date in an earlier column has to give the time: all of itself, or its year. */
function missingFromTime({ values }: Column): string | undefined {
  if (shareLike('timeOfDay', values) === 1) return r`[\d./-]++`;
  return shareLike('yearless', values) === 1 ? r`\d{4}` : undefined;
}

function isWord({ kind }: Column): boolean {
  return kind === 'word' || kind === 'plainWord' || kind === 'phrase' || kind === 'cell';
}

function fieldOf(column: Column, taken: Set<string>): string {
  if (column.kind === 'time') return 'time';
  const isInteger = shareLike('integer', column.values) === 1;
  return isInteger ? `${claim(numberNames(column), taken)}:int` : claim(textNames(column), taken);
}

function claim(wanted: readonly string[], taken: Set<string>): string {
  let name = wanted.find((each) => !taken.has(each));
  for (let count = 1; name === undefined || taken.has(name); count++) name = `field${count}`;
  taken.add(name);
  return name;
}

function numberNames({ values }: Column): string[] {
  return values.every((value) => Number(value) > 0 && Number(value) <= MAX_PID) ? ['pid', 'tid'] : [];
}

function textNames(column: Column): string[] {
  const { kind, values, gap } = column;
  if (kind === 'source') return ['source'];
  if (kind === 'process' || kind === 'thread' || kind === 'tag') return ['program'];
  if (shareLike('qualifiedName', values) > 0.5) return ['logger'];
  if (shareLike('thread', values) > 0.2 && gap.kind !== 'final') return ['thread'];
  if (isWord(column) && gap.kind !== 'weak') return ['logger'];
  return isWord(column) ? [] : ['context'];
}
