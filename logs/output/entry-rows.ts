/** Writes records whose fields differ from one to the next, as those of a JSON log do. It is slower than `Rows`. */
import { ByteBuffer } from '../base/byte-buffer.js';
import { toJsonValue } from '../fields/json.js';
import { LogstashShape } from '../fields/logstash.js';
import { SOURCE_NAMES } from '../fields/source-fields.js';
import { type Entry, Json, jsonOf, objectOf } from '../fields/value.js';
import { EXTRA_COLUMN } from '../formats/columns.js';
import { COMMON_FIELDS } from '../formats/format.js';
import { jsonText } from './logstash-rows.js';
import { keyText, type RowStyle, Rows, type RowTarget } from './rows.js';

/** Logs repeat their keys, so their spellings are kept, up to this many. */
const MOST_KEYS = 1 << 10;

const OUR_PATHS = [...COMMON_FIELDS, ...SOURCE_NAMES].map((name) => `[${name}]`);

/** In Logstash's shape, a log's key `[level]` or `[message][id]` would be added to our field of that name. */
function outsideOurs(name: string): string {
  return OUR_PATHS.some((path) => name.startsWith(path)) ? `[_${name.slice(1)}` : name;
}

/** @internal */
export class EntryRows {
  private readonly table: Rows | undefined;
  private readonly places: ReadonlyMap<string, number>;
  private readonly cells = new ByteBuffer();
  private readonly keys = new Map<string, string>();

  /** @param columns Those of the table, if the output is one. */
  constructor(
    private readonly style: RowStyle,
    columns: readonly string[] | undefined,
  ) {
    const fields = columns?.map((name) => ({ name, groups: [], type: null }));
    this.table = fields && new Rows([{ fields }], { ...style, shape: undefined });
    this.places = new Map(columns?.map((name, index) => [name, index]));
  }

  /** Whether a field of this name would be written. */
  hasRoomFor(name: string): boolean {
    return this.table === undefined || this.places.has(name) || this.places.has(EXTRA_COLUMN);
  }

  /** @param entries No name is in them twice. */
  add(entries: readonly Entry[], target: RowTarget): void {
    if (this.table !== undefined)
      this.table.addStrings(this.table.layouts[0], this.cellsOf(entries), this.cells, target);
    else if (this.style.shape === 'logstash') target.output.appendText(`${this.shaped(entries)}\n`);
    else {
      let line = '';
      for (const [name, value] of entries) line += `${line === '' ? '{' : ','}${this.keyOf(name)}:${jsonOf(value)}`;
      target.output.appendText(`${line}}\n`);
    }
  }

  flush(_source: ByteBuffer, target: RowTarget): void {
    this.table?.flush(this.cells, target);
    this.cells.length = 0;
  }

  private cellsOf(entries: readonly Entry[]): (string | null)[] {
    const cells = new Array<string | null>(this.places.size).fill(null);
    const extra: Entry[] = [];
    for (const entry of entries) {
      const [name, value] = entry;
      const place = name === EXTRA_COLUMN ? undefined : this.places.get(name);
      if (place !== undefined) cells[place] = value instanceof Json ? value.text : value;
      else extra.push(entry);
    }
    if (extra.length > 0) cells[this.places.get(EXTRA_COLUMN) as number] = objectOf(extra).text;
    return cells;
  }

  private shaped(entries: readonly Entry[]): string {
    const record = new LogstashShape(entries.map(([name]) => ({ name: outsideOurs(name) }))).make((index) =>
      toJsonValue(entries[index][1]),
    );
    return jsonText(record, (name) => this.keyOf(name));
  }

  private keyOf(name: string): string {
    let key = this.keys.get(name);
    if (key === undefined) {
      key = keyText(name, this.style.color);
      // The name is a slice of its record, which it would keep alive.
      if (this.keys.size < MOST_KEYS) this.keys.set(JSON.parse(JSON.stringify(name)), key);
    }
    return key;
  }
}
