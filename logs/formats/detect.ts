/**
 * Finds the format of a log from the lines at its start.
 *
 * A format is judged by its share of the lines that could be records: not blank, not indented, and no part of a stack
 * trace. A named format that reads nearly all of them is taken at once. Otherwise the best of them competes with the
 * general format, learned from the same lines. The winner still needs a share that fits how easily other text could
 * pass for it: a timestamp and a level are no accident even in a few lines, but a `key=value` is.
 */
import { TimeReader } from '../fields/time/time-reader.js';
import { LEVEL_FIRST, SPECIFIC_FORMATS } from './built-in/index.js';
import { matcherFor } from './compile.js';
import type { Format } from './format.js';
import { learnFormat } from './general/learn.js';
import { mayFit, recordsOf, type SampleRecord, textOf } from './trial.js';

const NEARLY_ALL = 0.95;
const VAGUE_SHARE = 0.5;
const UNLEVELED_SHARE = 0.15;
const DISTINCT_SHARE = 0.04;
/** A named format must read this much of what the general one does, or it only resembles some of the log's lines. */
const COVERED_SHARE = 0.7;
/** With this many records, the lines above the first are taken for a banner. */
const ENOUGH_RECORDS = 3;
const MOST_PROBES = 60;
/** Most logs show their format in this many lines, and are spared a trial of the rest. */
export const FIRST_LINES = 50;

const CONTINUATION = String.raw`\s|\z|Caused by: |Traceback \(|During handling|[\w.$]+(?:Error|Exception)\b|[\])}]`;

interface Fit {
  readonly format: Format;
  readonly records: readonly SampleRecord[];
  /** Of the lines that could be records. */
  readonly share: number;
}

/** Undefined where nothing fits. */
export function detectFormat(lines: readonly string[], timeFormat: string | undefined): Format | undefined {
  const headed = SPECIFIC_FORMATS.find(
    ({ headerMark }) => headerMark && lines.some((line) => line.startsWith(headerMark)),
  );
  if (headed !== undefined) return headed;
  const first = new Contest(lines.slice(0, FIRST_LINES), timeFormat);
  let named = first.bestNamed();
  if (named !== undefined && first.isDecisive(named)) return named.format;
  const all = lines.length > FIRST_LINES ? new Contest(lines, timeFormat) : first;
  if (all !== first) named = all.bestNamed();
  if (named !== undefined && all.isDecisive(named)) return named.format;

  const learned = learnFormat(lines, timeFormat);
  const general = learned && all.fitOf(learned);
  const hasLevels = general?.records.some((record) => textOf(record, 'level') !== undefined);
  if (general !== undefined && isPlausible(general, hasLevels ? DISTINCT_SHARE : UNLEVELED_SHARE)) {
    return named !== undefined && outdoes(named, general, hasLevels ? COVERED_SHARE : VAGUE_SHARE)
      ? named.format
      : general.format;
  }
  return named?.format ?? (isPlausible(all.fitOf(LEVEL_FIRST), VAGUE_SHARE) ? LEVEL_FIRST : undefined);
}

class Contest {
  /** The indices of the lines that could be records. */
  private readonly heads: readonly number[];

  constructor(
    private readonly lines: readonly string[],
    private readonly timeFormat: string | undefined,
  ) {
    const continuation = matcherFor(CONTINUATION);
    this.heads = [...lines.keys()].filter((line) => !continuation.reset(lines[line]).lookingAt());
  }

  bestNamed(): Fit | undefined {
    const { lines, heads } = this;
    const step = Math.ceil(heads.length / MOST_PROBES);
    const probes = [...lines.slice(0, 2), ...heads.filter((_, index) => index % step === 0).map((line) => lines[line])];
    let best: Fit | undefined;
    for (const format of SPECIFIC_FORMATS) {
      const fit = mayFit(format, probes) ? this.fitOf(format) : undefined;
      if (fit === undefined || !isPlausible(fit, DISTINCT_SHARE)) continue;
      if (this.isDecisive(fit)) return fit;
      if (fit.records.length > (best?.records.length ?? 0)) best = fit;
    }
    return best;
  }

  isDecisive({ format, share, records }: Fit): boolean {
    return (share >= NEARLY_ALL || format.isCertain === true) && records[0].line <= this.lines.length / 2;
  }

  fitOf(format: Format): Fit {
    const records = timed(recordsOf(format, this.lines), format, this.timeFormat);
    const from = records.length >= ENOUGH_RECORDS ? records[0].line : 0;
    return { format, records, share: records.length / Math.max(1, this.heads.filter((line) => line >= from).length) };
  }
}

function isPlausible({ format, records, share }: Fit, leastShare: number): boolean {
  // A file of settings has one pair a line.
  const hasPairs = ({ entries }: SampleRecord) => entries.filter(([, value]) => value !== null).length > 1;
  if (format.structure === 'logfmt' && 2 * records.filter(hasPairs).length <= records.length) return false;
  const hasTimes = format.structure !== undefined && records.every((record) => textOf(record, 'time') !== undefined);
  return records.length > 0 && share >= (format.isCertain ? 0 : format.isVague && !hasTimes ? VAGUE_SHARE : leastShare);
}

function outdoes(named: Fit, general: Fit, leastCovered: number): boolean {
  const lines = new Set(named.records.map(({ line }) => line));
  const covered = general.records.filter(({ line }) => lines.has(line)).length;
  return covered >= leastCovered * general.records.length || lines.size > general.records.length;
}

/** What only has the look of a timestamp is no evidence. A structured record is one whatever its time. */
function timed(records: SampleRecord[], format: Format, timeFormat: string | undefined): SampleRecord[] {
  if (format.structure !== undefined) return records;
  const readers = [...new Set([format.timeFormat, timeFormat])].map((each) => new TimeReader({ timeFormat: each }));
  return records.filter((record) => {
    const time = textOf(record, 'time');
    return time === undefined || readers.some((reader) => reader.readAsWritten(time, format.order) !== 'invalid');
  });
}
