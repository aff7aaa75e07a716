/** Logstash's pattern files and the lines of its specs. They are not ours, so tests that need them skip without. */
import { existsSync, readFileSync } from 'node:fs';
import { gatherDefinitions } from '../../../logs/grok/definitions.js';
import { loadDefinitions } from '../../../logs/load-definitions.js';

export const DATA = new URL('../../../../shared/data/', import.meta.url);
export const hasData = existsSync(DATA);
export const SETS = ['legacy', 'ecs-v1'];

export const readData = (path: string) => readFileSync(new URL(path, DATA), 'utf8');

export const logstashDefinitions = (set: string) =>
  Object.fromEntries(gatherDefinitions(loadDefinitions(new URL(`grok/${set}`, DATA))));

export const specLines = () =>
  readData('grok/examples.jsonl')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

/** `make` runs once for each list of arguments. */
export function cached<T>(make: (...keys: string[]) => T): (...keys: string[]) => T {
  const made = new Map<string, T>();
  return (...keys) => {
    const key = keys.join('\n');
    if (!made.has(key)) made.set(key, make(...keys));
    return made.get(key);
  };
}
