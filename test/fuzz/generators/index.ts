/** The families of cases and their shares. Nothing here asks our engine, so a seed's cases do not change with it. */
import type { Case } from '../../jdk/case.js';
import type { Random } from '../random.js';
import { someCalls } from './calls.js';
import { edges } from './edges.js';
import { fastPath } from './fast-paths.js';
import { large } from './large.js';
import { leaks } from './leaks.js';
import { regular } from './regular.js';
import { classFragments, damaged, fragments } from './soup.js';
import { controlFlow, everyConstruct } from './structured.js';

/** `share` counts patterns. Soup gets few inputs, as much of it does not compile. A large case costs a hundred others. */
export const FAMILIES = {
  constructs: { share: 80, inputs: 24, make: everyConstruct },
  control: { share: 80, inputs: 24, make: controlFlow },
  edges: { share: 40, inputs: 24, make: edges },
  regular: { share: 80, inputs: 24, make: regular },
  leaks: { share: 30, inputs: 16, make: leaks },
  fast: { share: 80, inputs: 32, make: fastPath },
  large: { share: 1, inputs: 4, make: large },
  soup: { share: 80, inputs: 2, make: fragments },
  classes: { share: 20, inputs: 4, make: classFragments },
  damaged: { share: 20, inputs: 4, make: damaged },
} as const;

export type Family = keyof typeof FAMILIES;

/** Cases that share one new pattern. `reuse` multiplies their number. */
export function someCases(random: Random, families: readonly Family[], reuse = 1): Case[] {
  const { inputs, make } = random.weighted(families.map((name) => [FAMILIES[name].share, () => FAMILIES[name]]));
  const subject = make(random);
  return random.list(inputs * reuse, inputs * reuse, (): Case => {
    const input = subject.input();
    return [subject.pattern, subject.flags, input, someCalls(random, input, subject.input, make === edges ? 0.7 : 0.3)];
  });
}
