/** Parsers for the benchmarks' command lines. */
import { InvalidArgumentError } from 'commander';

export function positiveNumber(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('It must be a positive number.');
  return Number(text);
}

/** Parses a comma-separated list of some of these names. */
export const someOf =
  <Name extends string>(names: readonly Name[]) =>
  (text: string): Name[] => {
    const chosen = text.split(',') as Name[];
    if (chosen.some((name) => !names.includes(name)))
      throw new InvalidArgumentError(`Choose from ${names.join(', ')}.`);
    return chosen;
  };
