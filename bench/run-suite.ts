/**
 * Runs one suite. Each engine has a process of its own for the suite, and only one works at a time. Row by row, all
 * give their answer first, and only those whose answer is right are then timed.
 */
import { type Child, encodeField, startChild } from './child.js';
import type { Cell, EngineName, Row } from './report/results.js';
import type { Stage } from './stage.js';
import type { Workload } from './workloads/workload.js';

export interface Setting {
  stage: Stage;
  /** The command that starts each engine, or null for one that is not installed. */
  commands: Map<EngineName, string[] | null>;
  milliseconds: number;
}

/** Warming up and measuring, as shares of the time option. The JDK's compilers take longest to settle. */
const TIME_SHARES: Record<EngineName, [warmup: number, measure: number]> = {
  kopi: [1, 1],
  regexp: [0.5, 1],
  'regexp-named': [0.5, 1],
  jdk: [2, 1],
  interpreter: [0.4, 0.6],
  re2js: [0.4, 0.6],
  rregex: [0.4, 0.6],
  memory: [0.05, 0.05],
};

/** The first row also warms up the engine's own code. */
const FIRST_WARMUP_FACTOR = 3;

/** The longest that an engine may take to answer once. */
const answerCapMs = (engine: EngineName): number => (engine === 're2js' || engine === 'rregex' ? 2500 : 20_000);

/** Whose answer is the right one, in order of trust. */
const JUDGES: EngineName[] = ['jdk', 'regexp', 'interpreter', 'kopi'];

class SuiteRun {
  private readonly children = new Map<EngineName, Child>();
  private readonly warm = new Set<EngineName>();

  constructor(private readonly setting: Setting) {}

  async row(workload: Workload): Promise<Row> {
    const { name, model, flags = '', pattern, text, count } = workload;
    const request = ['check', model, flags, encodeField(pattern), this.setting.stage.write('input.txt', text)];
    const cells: Row['cells'] = {};
    const answers = new Map<EngineName, string>();
    for (const engine of this.setting.commands.keys()) {
      const [kind, ...fields] = await this.ask(engine, request, answerCapMs(engine));
      if (kind === 'answer') answers.set(engine, fields.join(' '));
      else cells[engine] = { missing: kind, detail: fields[0] } as Cell;
    }
    const right = JUDGES.map((judge) => answers.get(judge)).find(
      (answer) => answer !== undefined && (count === undefined || answer.startsWith(`${count} `)),
    );
    for (const [engine, answer] of answers) {
      cells[engine] =
        answer === right || engine === 'memory'
          ? await this.time(engine)
          : { missing: 'differs', detail: `count and hash ${answer}, not ${right ?? count}` };
    }
    return { name, characters: text.length, cells };
  }

  async end(): Promise<void> {
    for (const child of this.children.values()) await child.end();
  }

  private async time(engine: EngineName): Promise<Cell> {
    const [warmup, measure] = TIME_SHARES[engine].map((share) => share * this.setting.milliseconds);
    const request = ['time', this.warm.has(engine) ? warmup : FIRST_WARMUP_FACTOR * warmup, measure];
    this.warm.add(engine);
    const [kind, nanoseconds, samples] = await this.ask(engine, request, 60_000 + 10 * this.setting.milliseconds);
    return kind === 'timed'
      ? { nanoseconds: Number(nanoseconds), samples: Number(samples) }
      : ({ missing: kind } as Cell);
  }

  private async ask(engine: EngineName, request: (string | number)[], timeoutMs: number): Promise<string[]> {
    const command = this.setting.commands.get(engine);
    if (!command) return ['absent'];
    const child = this.children.get(engine) ?? (await startChild(command));
    this.children.set(engine, child);
    const reply = await child.ask(request, timeoutMs);
    if (reply[0] === 'timeout' || reply[0] === 'crashed') {
      this.children.delete(engine);
      this.warm.delete(engine);
    }
    return reply;
  }
}

export async function runSuite(workloads: Workload[], setting: Setting): Promise<Row[]> {
  const run = new SuiteRun(setting);
  const rows: Row[] = [];
  for (const workload of workloads) rows.push(await run.row(workload));
  await run.end();
  return rows;
}
