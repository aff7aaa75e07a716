/** The values of a record that is not just spans of its text. */

/** Valid JSON on one line, kept as text so that numbers keep their digits and no key becomes a property. */
export class Json {
  constructor(readonly text: string) {}
}

export type Value = string | Json | null;
export type Entry = readonly [name: string, value: Value];

export function jsonOf(value: Value): string {
  return value instanceof Json ? value.text : JSON.stringify(value);
}

export function objectOf(entries: readonly Entry[]): Json {
  return new Json(`{${entries.map(([name, value]) => `${JSON.stringify(name)}:${jsonOf(value)}`).join(',')}}`);
}

/** Gives each name out once. One that is taken gets `_` before it, and then a number after it, so no value is lost. */
export class Names {
  /** How often each name was asked for. */
  private readonly uses = new Map<string, number>();

  constructor(reserved: readonly string[] = []) {
    for (const name of reserved) this.uses.set(name, 1);
  }

  claim(wanted: string): string {
    const { uses } = this;
    let name = wanted;
    for (let count = uses.get(wanted) ?? 0; uses.has(name); uses.set(wanted, ++count)) {
      name = count === 1 ? `_${wanted}` : `_${wanted}_${count}`;
    }
    uses.set(name, 1);
    return name;
  }
}
