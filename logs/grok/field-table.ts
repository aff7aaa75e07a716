/** Which groups of an expansion make which fields. */
import type { LogstashCapture } from '../fields/logstash.js';
import type { FieldName, FieldType } from './tree.js';

export interface GrokField {
  readonly name: string;
  /** The field's value is that of the first of these to take part. */
  readonly groups: readonly number[];
  readonly type: FieldType | null;
}

/** One place where a field is written. A name may have several. */
export interface GrokCapture extends LogstashCapture {
  /** As for a field. There are several only if `\g` calls the group. */
  readonly groups: readonly number[];
}

interface Entry {
  type: FieldType | null;
  readonly groups: number[];
  /** A call captures in place of the group that it calls, so the latest call comes first. */
  readonly calls: number[];
  /** The groups of the latest capture of this name, in the pattern's order. */
  latest: number[];
}

export class FieldTable {
  private readonly entries = new Map<string, Entry>();
  private readonly written: GrokCapture[] = [];

  add({ name, type, typeName }: FieldName, group: number): void {
    const entry = this.entries.get(name) ?? { type, groups: [], calls: [], latest: [] };
    this.entries.set(name, entry);
    entry.groups.push(group);
    entry.latest = [group];
    this.written.push({ name, typeName, groups: entry.latest });
    // Where alternatives disagree, a double also holds what an int would.
    if (entry.type === null || (entry.type !== 'boolean' && type === 'double')) entry.type = type;
  }

  /** The field has been added before. */
  addCall({ name }: FieldName, group: number): void {
    const entry = this.entries.get(name) as Entry;
    entry.calls.push(group);
    entry.latest.push(group);
  }

  /** The groups of a name so far. */
  groupsOf(name: string): number[] | undefined {
    const entry = this.entries.get(name);
    return entry === undefined ? undefined : inOrderOfPriority(entry);
  }

  fields(): GrokField[] {
    return Array.from(this.entries, ([name, entry]) => ({ name, groups: inOrderOfPriority(entry), type: entry.type }));
  }

  captures(): GrokCapture[] {
    return this.written.map((capture) => ({ ...capture, groups: capture.groups.toReversed() }));
  }
}

function inOrderOfPriority({ calls, groups }: Entry): number[] {
  return calls.toReversed().concat(groups);
}
