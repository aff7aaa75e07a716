/** A match's fields as Logstash's grok filter adds them to an event. */
import { checkLimit } from '../../engine/internal.js';
import { leadingFloat, leadingInteger } from './logstash-numbers.js';

/** Fields in Logstash's shape: nested, with an array where a name was captured more than once. */
export interface LogstashFields {
  [name: string]: LogstashValue;
}

/** A value in `LogstashFields`. An integer is a `bigint` only if a number would lose digits. */
export type LogstashValue = string | number | bigint | boolean | LogstashFields | LogstashValue[];

/** @internal */
export interface LogstashCapture {
  readonly name: string;
  /** As it was written. Logstash converts for `int` and `float`, and ignores any other. */
  readonly typeName?: string;
}

interface Target {
  /** Its place among the captures. */
  readonly index: number;
  readonly name: string;
  readonly parents: readonly string[];
  readonly key: string;
  readonly convert: ((text: string) => LogstashValue) | undefined;
}

const CONVERSIONS = new Map<string | undefined, Target['convert']>([
  ['int', leadingInteger],
  ['float', leadingFloat],
]);

/** @internal */
export class LogstashShape {
  private readonly targets: Target[] = [];

  /** @throws LimitExceededError if a name is nested too deeply */
  constructor(captures: readonly LogstashCapture[]) {
    for (const [index, { name, typeName }] of captures.entries()) {
      const path = pathOf(name);
      checkLimit('nestingDepth', path.length);
      if (path[0] === '@metadata') continue;
      const key = path.pop() as string;
      this.targets.push({ index, name, parents: path, key, convert: CONVERSIONS.get(typeName) });
    }
  }

  /** @param valueAt The value of the capture with this index, or null if it took no part. */
  make(valueAt: (index: number) => LogstashValue | null): LogstashFields {
    const fields: LogstashFields = {};
    for (const { index, name, parents, key, convert } of this.targets) {
      const captured = valueAt(index);
      // Logstash converts before it looks for empty values, so an empty :int is 0.
      const value = typeof captured === 'string' && convert !== undefined ? convert(captured) : captured;
      if (value === null || value === '') continue;
      const parent = descend(fields, parents);
      // Logstash fails on [a][b] once a has a value. Here both are kept.
      if (parent === null) append(fields, name, value);
      else append(parent, key, value);
    }
    return fields;
  }
}

/** `[a][b]` is b inside a. Any other name, `a.b` too, is one key. */
function pathOf(name: string): string[] {
  if (!name.startsWith('[') || !name.endsWith(']')) return [name];
  const keys = name.slice(1, -1).split('][');
  return keys.some((key) => key === '' || key.includes('[') || key.includes(']')) ? [name] : keys;
}

/** The object at the path, made if need be; null if some other value is in the way. */
function descend(fields: LogstashFields, path: readonly string[]): LogstashFields | null {
  let parent = fields;
  for (const key of path) {
    if (!Object.hasOwn(parent, key)) define(parent, key, {});
    const child = parent[key];
    if (typeof child !== 'object' || Array.isArray(child)) return null;
    parent = child;
  }
  return parent;
}

function append(parent: LogstashFields, key: string, value: LogstashValue): void {
  const earlier = Object.hasOwn(parent, key) ? parent[key] : undefined;
  if (Array.isArray(earlier)) earlier.push(value);
  else define(parent, key, earlier === undefined ? value : [earlier, value]);
}

/** Assigning to `__proto__` would set the prototype, and lose the field. */
function define(parent: LogstashFields, key: string, value: LogstashValue): void {
  if (key !== '__proto__') parent[key] = value;
  else Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
}
