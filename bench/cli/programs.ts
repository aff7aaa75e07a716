/** The programs that are measured, and how one run of one is timed. */
import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Stage } from '../stage.js';

/** Linux counts the parent's memory into a child's maxRSS, so its own high-water mark is read where there is one. */
const USAGE_HOOK = String.raw`
const fs = require('node:fs');
process.on('exit', () => {
  const status = fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : '';
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const peakBytes = 1024 * (/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? maxRSS);
  fs.writeSync(3, JSON.stringify({ peakBytes, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6 }));
});`;

export interface Program {
  readonly name: string;
  /** All but the log's path. Null if the program is not on this machine. */
  readonly command: readonly string[] | null;
  /** JSON Lines, or the same values with tabs between them. */
  readonly prints: 'json' | 'tabs' | 'nothing';
}

export interface Measure {
  readonly seconds: number;
  /** Known for Node's programs. */
  readonly cpuSeconds?: number;
  readonly peakBytes?: number;
}

export class Programs {
  readonly ripgrepVersion = spawnSync('rg', ['--version'], { encoding: 'utf8' }).stdout?.split('\n')[0];
  private readonly node: readonly string[];
  private readonly scriptPath: string;

  constructor(private readonly stage: Stage) {
    this.node = [process.execPath, '--require', stage.write('usage.cjs', USAGE_HOOK)];
    this.scriptPath = stage.program('bench/cli/script.ts');
  }

  kopi(name: string, ...args: string[]): Program {
    const command = [...this.node, join(dirname(this.scriptPath), 'dist/kopi.js'), 'extract', ...args];
    return { name, command, prints: 'json' };
  }

  parse(): Program {
    const command = [...this.node, join(dirname(this.scriptPath), 'dist/kopi.js'), 'parse'];
    return { name: 'kopi parse', command, prints: 'json' };
  }

  script(kind: 'regex' | 'grok'): Program {
    return { name: 'readline script', command: [...this.node, this.scriptPath, kind], prints: 'json' };
  }

  inflate(): Program {
    return {
      name: 'zlib alone',
      command: [...this.node, this.stage.program('bench/cli/inflate.ts')],
      prints: 'nothing',
    };
  }

  /** Both of its engines, printing the groups of each match. */
  ripgreps(regex: string, groupCount: number, ...flags: string[]): Program[] {
    const groups = Array.from({ length: groupCount }, (_, index) => `\${${index + 1}}`).join('\t');
    const search = ['--no-config', ...flags, '--only-matching', '--replace', groups, regex.replaceAll(/\?<\w+>/g, '')];
    const hasPcre2 = spawnSync('rg', ['--pcre2-version']).status === 0;
    return [
      { name: 'ripgrep', command: this.ripgrepVersion ? ['rg', ...search] : null, prints: 'tabs' },
      { name: 'ripgrep --pcre2', command: hasPcre2 ? ['rg', '--pcre2', ...search] : null, prints: 'tabs' },
    ];
  }
}

export function measure(
  [command, ...args]: readonly string[],
  log: string,
  outputPath: string,
  isEmpty: boolean,
): Measure {
  const descriptor = openSync(outputPath, 'w');
  const started = performance.now();
  const { status, output } = spawnSync(command, [...args, log], { stdio: ['ignore', descriptor, 'pipe', 'pipe'] });
  const seconds = (performance.now() - started) / 1000;
  closeSync(descriptor);
  // Status 1 says that nothing matched, or that a script crashed, so it is right only for the empty log.
  if (status !== 0 && !(status === 1 && isEmpty))
    throw new Error(`${args.join(' ')} ended with status ${status}\n${output[2]}`);
  return { seconds, ...JSON.parse(String(output[3]) || '{}') };
}
