/**
 * The constant data of all compiled patterns, at the same addresses in every heap, and each distinct table once.
 *
 * Within a generation tables are only added, and never move or change. When the space is full it is emptied and a new
 * generation begins: code of an older one must not run again, and has to be compiled afresh.
 */

const MOST_TABLES = 16_384;

/** Thrown past the code generator when the tables of one pattern do not fit into what is left. */
export class TablesFull extends Error {}

export class Tables {
  generation = 0;
  private readonly start: number;
  private readonly capacity: number;
  private addresses = new Map<string, number>();
  private content = new Uint8Array(0);
  private used = 0;
  /** How many bytes of this generation each heap has been given. */
  private installed = new WeakMap<ArrayBuffer, number>();

  constructor(start: number, capacity: number) {
    this.start = start;
    this.capacity = capacity;
  }

  /** `key` must tell apart any two tables that differ. `write` is given zeros, and is called only for a new key. */
  addressOf(key: string, size: number, write: (table: Uint8Array) => void): number {
    const known = this.addresses.get(key);
    if (known !== undefined) return known;
    const { used } = this;
    if (used + size > this.capacity || this.addresses.size === MOST_TABLES) throw new TablesFull();
    if (used + size > this.content.length) {
      const larger = new Uint8Array(Math.min(this.capacity, 2 * (used + size)));
      larger.set(this.content);
      this.content = larger;
    }
    write(this.content.subarray(used, used + size));
    this.addresses.set(key, this.start + used);
    this.used += size;
    return this.start + used;
  }

  empty(): void {
    this.addresses = new Map();
    this.content = new Uint8Array(0);
    this.used = 0;
    this.installed = new WeakMap();
    this.generation++;
  }

  /** Brings a heap up to date. Code may run on it only after a call that was made after the code. */
  installIn(heap: ArrayBuffer): void {
    const from = this.installed.get(heap) ?? 0;
    new Uint8Array(heap).set(this.content.subarray(from, this.used), this.start + from);
    this.installed.set(heap, this.used);
  }
}
