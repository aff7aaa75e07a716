/** A match's fields as Logstash's grok filter adds them to an event. */
import { checkLimit } from '../../engine/internal.js';
import type { NestedLogFields } from './field.js';
import type { JsonValue } from './json.js';
import { leadingFloat, leadingInteger } from './logstash-numbers.js';

/** @internal */
export interface LogstashCapture {
  readonly name: string;
  /** As it was written. Logstash converts for `int` and `float`, and ignores any other. */
  readonly typeName?: string;
}

interface Target {
  /** Its place among the captures. */
  readonly index: number;
  readonly parents: readonly string[];
  readonly key: string;
  readonly convert: ((text: string) => JsonValue) | undefined;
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
      this.targets.push({ index, parents: path, key, convert: CONVERSIONS.get(typeName) });
    }
  }

  /** The keys that the fields can have at the top, in order. */
  keys(): string[] {
    return [...new Set(this.targets.map(({ parents, key }) => parents[0] ?? key))];
  }

  /** @param valueAt The value of the capture with this index, or null if it took no part. */
  make(valueAt: (index: number) => JsonValue): NestedLogFields {
    const fields: NestedLogFields = {};
    for (const { index, parents, key, convert } of this.targets) {
      const captured = valueAt(index);
      // Logstash converts before it looks for empty values, so an empty :int is 0.
      const value = typeof captured === 'string' && convert !== undefined ? convert(captured) : captured;
      if (value === null || value === '') continue;
      append(parents.reduce(objectAt, fields), key, value);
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

/** The object under a key, made if need be. Logstash fails on `[a][b]` once `a` has a value; here `a` lists both. */
function objectAt(parent: NestedLogFields, key: string): NestedLogFields {
  const held = Object.hasOwn(parent, key) ? parent[key] : null;
  const latest = Array.isArray(held) ? held.at(-1) : held;
  if (typeof latest === 'object' && latest !== null && !Array.isArray(latest)) return latest;
  const child = {};
  append(parent, key, child);
  return child;
}

function append(parent: NestedLogFields, key: string, value: JsonValue): void {
  const earlier = Object.hasOwn(parent, key) ? parent[key] : undefined;
  if (Array.isArray(earlier)) earlier.push(value);
  else define(parent, key, earlier === undefined ? value : [earlier, value]);
}

/** Assigning to `__proto__` would set the prototype, and lose the field. */
function define(parent: NestedLogFields, key: string, value: JsonValue): void {
  if (key !== '__proto__') parent[key] = value;
  else Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
}
