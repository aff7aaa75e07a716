/**
 * Learns the general format's pattern from a sample.
 *
 * One line cannot show where its message begins: `cache: miss` may be a logger and a message, or just a message. Many
 * lines can, because a layout gives nearly all of them the same columns, while their messages differ. So the lines are
 * walked together, in three stages:
 *
 * 1. To the timestamp, over whatever columns stand before it.
 * 2. To the level, over a few more. Finding it proves that those were columns; otherwise they are given back.
 * 3. On, for as long as the next thing is plainly a column (columns.ts). In doubt it stays in the message.
 */

import { TimeFormat } from '../../fields/time/time-format.js';
import { matcherFor } from '../compile.js';
import type { Format } from '../format.js';
import { DATE_ALONE, DATE_AND_TIME, EPOCH, LEVEL_WORD, TIME_OF_DAY, YEAR_FIRST } from '../fragments.js';
import { anyColumn, COLUMN_SHARE, LEVEL_SHARE, levelColumn, shareLike, withPlainColumns } from './columns.js';
import { patternsOf } from './pattern.js';
import { LEVEL_TOKENS } from './tokens.js';
import { Walk } from './walk.js';

const r = String.raw;

/** More lines than this, or more of each, teach nothing new. */
const MOST_LINES = 200;
const LONGEST_HEAD = 400;
/** How far into its line a timestamp may end. */
const NEAR_START = 160;
const MOST_COLUMNS_BEFORE_TIME = 7;
const MOST_COLUMNS_BEFORE_LEVEL = 6;
/** Of the lines with a timestamp, those that must have it in the same column. The rest may be parts of messages. */
const TIME_SHARE = 0.5;
/** Numbers that look like epoch times are ids if they jump about by more than this. */
const LONGEST_PAUSE_SECONDS = 90 * 86_400;
const NO_COMMA_FRACTION = r`(?<!:\d\d,\d{1,20})`;
const USUAL_FRACTION_DIGITS = [3, 6, 7, 9];

/** Undefined if no timestamp is found. Whether enough lines have one is for the caller to judge. */
export function learnFormat(sample: readonly string[], timeFormat: string | undefined): Format | undefined {
  const heads = sample.filter((line) => line.trim() !== '').map((line) => line.slice(0, LONGEST_HEAD));
  const spellings = [YEAR_FIRST, DATE_AND_TIME, TIME_OF_DAY, EPOCH, DATE_ALONE];
  if (timeFormat !== undefined) spellings.unshift(new TimeFormat(timeFormat).regex);

  let best: { walk: Walk; count: number; isDated: boolean } | undefined;
  for (const spelling of spellings) {
    // The short spelling only saves time. Further into a line, it could be in the message after a longer one.
    const finder = matcherFor(spelling === YEAR_FIRST ? r`\A\[?${spelling}` : r`(?<![\d.])${spelling}`);
    const lines = heads.filter((line) => finder.reset(line.slice(0, NEAR_START)).find());
    // A poorer spelling is also found within a better one, so it has to be in many more lines.
    if (lines.length <= 2 * (best?.count ?? 0)) continue;
    const step = Math.ceil(lines.length / MOST_LINES);
    const start = Walk.along(lines.filter((_, index) => index % step === 0));
    let walk = walkToTime(start, spelling);
    if (walk !== undefined && tookColumnForFraction(walk)) walk = walkToTime(start, spelling + NO_COMMA_FRACTION);
    if (walk === undefined || step * walk.size <= 2 * (best?.count ?? 0)) continue;
    if (spelling === EPOCH && !isSteady(walk.last?.values ?? [])) continue;
    if (spelling === DATE_ALONE && !hasLevel(walkToLevel(walk))) continue;
    best = { walk, count: step * walk.size, isDated: spellings.indexOf(spelling) <= spellings.indexOf(DATE_AND_TIME) };
    if (2 * best.count >= heads.length) break;
  }
  if (best === undefined) return undefined;

  const walk = withPlainColumns(walkToLevel(best.walk));
  const lead = best.walk.columns.slice(0, -1);
  const followsWords = lead.some(({ kind }) => kind === 'word' || kind === 'plainWord' || kind === 'anything');
  if (followsWords && !best.isDated && walk.size === 1) return undefined;
  // A listing of files has such dates, but a log that puts them behind other columns also has seconds.
  if (followsWords && !hasLevel(walk) && shareLike('toTheMinute', best.walk.last?.values ?? []) > 0.5) return undefined;
  const isVague = !hasLevel(walk) && (!best.isDated || followsWords);
  return { name: 'general', ...patternsOf(walk.columns), levels: 'priority', isVague };
}

function walkToTime(start: Walk, spelling: string): Walk | undefined {
  const bracketed = r`[\[(<"] ?(?<value>${spelling}) ?[\])>"]`;
  const bare = r`[\[(<*#+=]*+ ?(?<value>${spelling})`;
  const toTime = (walk: Walk, share: number) => walk.step('time', bracketed, share) ?? walk.step('time', bare, share);
  let walk: Walk | undefined = start;
  for (let count = 0; walk !== undefined && count <= MOST_COLUMNS_BEFORE_TIME; count++) {
    const found = toTime(walk, TIME_SHARE);
    if (found !== undefined) return found;
    walk =
      intoBrackets(walk, spelling) ??
      (hasLevel(walk) ? undefined : levelColumn(walk)) ??
      anyColumn(walk, TIME_SHARE, spelling);
  }
  return toTime(start, 0);
}

/** Between commas, as in `09:26:53,17,GET`, a number is a fraction only if all have one of the same usual length. */
function tookColumnForFraction({ last }: Walk): boolean {
  if (last?.gap.name !== 'comma') return false;
  const fraction = matcherFor(r`:\d\d,(\d++)\z`);
  const lengths = last.values.map((value) => (fraction.reset(value).find() ? fraction.end(1) - fraction.start(1) : 0));
  return lengths.some((length) => length !== lengths[0] || (length > 0 && !USUAL_FRACTION_DIGITS.includes(length)));
}

/** In `[W 2025-03-14 09:26:53 shop]` the brackets are no column: they hold several, and the time is one. */
function intoBrackets(walk: Walk, spelling: string): Walk | undefined {
  // Few logs get as far as the long regex.
  const inside = walk.step('opening', r`\[`, TIME_SHARE);
  const hasTime = inside?.step('anything', r`[^\[\]\n]{0,60}?[ |:,]${spelling}[^\[\]\n]*+\]`, TIME_SHARE);
  return hasTime && inside;
}

function walkToLevel(start: Walk): Walk {
  if (hasLevel(start)) return start;
  let walk: Walk | undefined = start;
  for (let count = 0; walk !== undefined && count <= MOST_COLUMNS_BEFORE_LEVEL; count++) {
    const found = levelColumn(walk);
    if (found !== undefined) return found;
    walk = anyColumn(walk, COLUMN_SHARE) ?? anyColumn(walk, LEVEL_SHARE);
  }
  // A column with spaces in it, such as a thread's name, puts the level at a different word in each line.
  const [bare, bracketed] = LEVEL_TOKENS;
  const skipped = start.step(
    'anything',
    r`(?<value>[^\n]{1,100}?)(?=(?: -)? ++(?=\[?[A-Z]{4})\[?${LEVEL_WORD}\b)`,
    COLUMN_SHARE,
  );
  const found = start.size < 3 ? undefined : (skipped?.step('level', bare, 1) ?? skipped?.step('level', bracketed, 1));
  return found ?? start;
}

function hasLevel({ columns }: Walk): boolean {
  return columns.some(({ kind }) => kind === 'level');
}

function isSteady(epochs: readonly string[]): boolean {
  const seconds = epochs.map((epoch) => Number(epoch.slice(0, 10)));
  const jumps = seconds.filter((each, index) => Math.abs(each - seconds[index - 1]) > LONGEST_PAUSE_SECONDS);
  return 2 * jumps.length < seconds.length;
}
