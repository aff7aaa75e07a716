/** What importing a package adds to a `node` that runs an empty module: whole processes, taken in turn, each at its fastest. */
import { execFileSync } from 'node:child_process';
import type { Launcher } from './engines/launcher.js';
import { figure } from './report/format.js';
import type { Table } from './report/results.js';

const ROUNDS = 21;

export function measureImports({ stage, baseline }: Launcher): Table {
  const programOf = (name: string, where = stage): string => where.write(`import-${name}.js`, `import '${name}';`);
  const packages = ['kopi-regex', 're2js', 'rregex'].map((name) => ({ name, program: programOf(name) }));
  if (baseline) packages.push({ name: 'baseline', program: programOf('kopi-regex', baseline) });
  const programs = [stage.write('empty.js', ''), ...packages.map(({ program }) => program)];
  const times = programs.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    programs.forEach((program, index) => {
      const start = performance.now();
      execFileSync(process.execPath, [program]);
      times[index].push(performance.now() - start);
    });
  }
  const [bare, ...fastest] = times.map((each) => Math.min(...each));
  return {
    header: ['package', 'added to the start of `node`'],
    body: packages.map(({ name }, index) => [name, `${figure(fastest[index] - bare)} ms`]),
  };
}
