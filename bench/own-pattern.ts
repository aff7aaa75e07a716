/** `--pattern P --file F`: a user's own pattern on their own text, on every engine at hand. */
import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { commandOf, runtimeOf } from './engines/launcher.js';
import { ENGINE_LABELS, ENGINE_NAMES } from './engines/names.js';
import { table } from './report/format.js';
import { cellText, NATIVE_NOTE, optionalRatio } from './report/markdown.js';
import { type Cell, type Missing, type Row, speedUpOn } from './report/results.js';
import { runSuite } from './run-suite.js';
import { enginesOf, type Plan } from './sections.js';
import { ALL_PEERS } from './workloads/suites.js';

/** UTF-8, or UTF-16 after a byte-order mark. Anything else would be searched as garbage, and is refused. */
export function readText(file: string): string {
  if (!existsSync(file)) throw new Error(`There is no file ${file}`);
  if (statSync(file).isDirectory()) throw new Error(`${file} is a folder. Give one file.`);
  const bytes = readFileSync(file);
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'fffe' || mark === 'feff')
    return new TextDecoder(mark === 'fffe' ? 'utf-16le' : 'utf-16be').decode(bytes);
  if (mark === '1f8b') throw new Error(`${file} is compressed. Unpack it first, with gzip -d.`);
  if (!isUtf8(bytes) || bytes.subarray(0, 2).includes(0)) {
    throw new Error(`${file} is not UTF-8. Convert it first, as in: iconv -f WINDOWS-1252 -t UTF-8`);
  }
  return new TextDecoder().decode(bytes);
}

/** Below this many characters, what each pass costs whatever the text shows in the ratios. */
const SHORT_TEXT = 20_000;
const SHORT_TEXT_NOTE = 'On a text this short, the set-up of each pass weighs on the times. Try a longer one too.';

const EXPLANATIONS: Record<Missing, string> = {
  differs: 'DIFFERS',
  unsupported: 'refuses the pattern',
  absent: 'not installed',
  timeout: 'was stopped before it answered',
  failed: 'failed',
  crashed: 'crashed',
};

function answerText(cell: Cell, count: number | undefined): string {
  if ('nanoseconds' in cell) return `${count?.toLocaleString('en-US')} ${count === 1 ? 'match' : 'matches'}`;
  const detail = cell.detail && cell.detail.length > 80 ? `${cell.detail.slice(0, 79)}…` : cell.detail;
  return EXPLANATIONS[cell.missing] + (detail ? `: ${detail}` : '');
}

function judgeText({ cells: { jdk } }: Row): string {
  return jdk !== undefined && 'nanoseconds' in jdk
    ? 'The right answer is that of JDK 25.'
    : 'With no answer from JDK 25, ours is taken to be right.';
}

export function ownPatternMarkdown(row: Row): string {
  const engines = ENGINE_NAMES.flatMap((engine) => {
    const cell = row.cells[engine];
    return cell ? [{ engine, cell }] : [];
  });
  const body = engines.map(({ engine, cell }) => [
    ENGINE_LABELS[engine],
    answerText(cell, row.count),
    'nanoseconds' in cell ? cellText(cell) : '',
    engine === 'kopi' ? '' : optionalRatio(speedUpOn(row, engine)),
  ]);
  return [
    `Every match, as a string, in the ${row.characters.toLocaleString('en-US')} characters of ${row.name}, on ${runtimeOf('node')}.`,
    table(['engine', 'answer', 'time', 'our speed over it'], body, 2),
    `${judgeText(row)} An engine that gives another is not timed.`,
    ...(row.characters < SHORT_TEXT && body.some(([, , time]) => time !== '') ? [SHORT_TEXT_NOTE] : []),
    ...(body.some(([label]) => label.endsWith('†')) ? [NATIVE_NOTE] : []),
  ].join('\n\n');
}

export async function raceOwnPattern(pattern: string, flags: string, file: string, plan: Plan): Promise<Row> {
  const { launcher, milliseconds } = plan;
  const workload = { name: file, model: 'strings' as const, pattern, flags, text: readText(file) };
  const commands = new Map(enginesOf(ALL_PEERS, plan).map((engine) => [engine, commandOf(engine, 'node', launcher)]));
  const [row] = await runSuite([workload], { stage: launcher.stage, commands, milliseconds, judges: ['jdk', 'kopi'] });
  return row;
}
