/** What importing a package adds to a `node` that runs an empty module: whole processes, taken in turn, each at its fastest. */
import { execFileSync } from 'node:child_process';
import type { Stage } from './stage.js';

const ROUNDS = 21;

export function measureImports(stage: Stage, packages: string[]): Record<string, number> {
  const sources = ['', ...packages.map((name) => `import '${name}';`)];
  const programs = sources.map((source, index) => stage.write(`import-${index}.js`, source));
  const times = programs.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    programs.forEach((program, index) => {
      const start = performance.now();
      execFileSync(process.execPath, [program]);
      times[index].push(performance.now() - start);
    });
  }
  const [bare, ...fastest] = times.map((each) => Math.min(...each));
  return Object.fromEntries(packages.map((name, index) => [name, fastest[index] - bare]));
}
