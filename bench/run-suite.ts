/**
 * Runs one suite. Each engine has a process of its own for the suite, and only one works at a time. Row by row, all
 * give their answer first, and only those whose answer is right are then timed.
 */
import { Contestant } from './engines/contestant.js';
import type { EngineName } from './engines/names.js';
import { jobFields } from './engines/requests.js';
import type { Missing, Row } from './report/results.js';
import type { Stage } from './stage.js';
import { timeCold, timeWarm } from './timing.js';
import type { Workload } from './workloads/workload.js';

export interface Setting {
  stage: Stage;
  /** The command that starts each engine, or null for one that is not installed. */
  commands: Map<EngineName, string[] | null>;
  /** How long each engine is measured on each row. */
  milliseconds: number;
  /** If given, each row is timed from cold instead, in this many new processes. */
  coldProcesses?: number;
  /** Whose answer is the right one, in order of trust. */
  judges?: EngineName[];
}

const JUDGES: EngineName[] = ['jdk', 'regexp', 'kopi-loop', 'kopi'];

/** The longest that an engine may take to compile and answer once. Hyperscan spends long on compiling by design. */
const ANSWER_CAP_MS = { judge: 20_000, hyperscan: 10_000, other: 2500 };

function answerCapMs(engine: EngineName): number {
  if (engine === 'hyperscan') return ANSWER_CAP_MS.hyperscan;
  return JUDGES.includes(engine) || engine === 'baseline' ? ANSWER_CAP_MS.judge : ANSWER_CAP_MS.other;
}

async function runRow(workload: Workload, contestants: Map<EngineName, Contestant>, setting: Setting): Promise<Row> {
  const { stage, milliseconds, coldProcesses, judges = JUDGES } = setting;
  const job = jobFields(workload, stage.write('input.txt', workload.text));
  const cells: Row['cells'] = {};
  const answers = new Map<EngineName, { count: number; hash: string }>();
  for (const [engine, contestant] of contestants) {
    const [kind, ...fields] = await contestant.ask(['check', ...job], answerCapMs(engine));
    if (kind === 'answer') answers.set(engine, { count: Number(fields[0]), hash: fields[1] });
    else cells[engine] = { missing: kind as Missing, detail: fields[0] };
  }

  const right = [...judges, ...answers.keys()]
    .map((judge) => answers.get(judge))
    .find((answer) => answer !== undefined && answer.count === (workload.count ?? answer.count));
  const count = right?.count ?? workload.count;
  for (const [engine, answer] of answers) {
    if (engine === 'char-scan' || (answer.count === count && answer.hash === right?.hash)) continue;
    const detail = answer.count === count ? 'the same count, but other text' : `counts ${answer.count}, not ${count}`;
    cells[engine] = { missing: 'differs', detail };
  }

  const field = [...contestants].filter(([engine]) => cells[engine] === undefined);
  const times = coldProcesses ? await timeCold(field, job, coldProcesses) : await timeWarm(field, milliseconds);
  return { name: workload.name, characters: workload.text.length, count, cells: { ...cells, ...times } };
}

export async function runSuite(workloads: Workload[], setting: Setting): Promise<Row[]> {
  const contestants = new Map([...setting.commands].map(([engine, command]) => [engine, new Contestant(command)]));
  const rows: Row[] = [];
  for (const workload of workloads) rows.push(await runRow(workload, contestants, setting));
  for (const contestant of contestants.values()) await contestant.end();
  return rows;
}
