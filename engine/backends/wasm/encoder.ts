/**
 * The WebAssembly binary format, as far as we need it: one function over an imported memory. Code is a nest of arrays
 * in which a string is bytes as they stand, a number is an i32 constant, a `Local` is its value, and branches name their
 * `Label`. Strings, because most are constants that cost nothing to make, and code is mostly generated before the host
 * has optimised the generator.
 */

export enum Type {
  I32 = 0x7f,
  F64 = 0x7c,
  V128 = 0x7b,
}

export class Local {
  /** The instructions that read it and write it. */
  readonly get: string;
  readonly set: string;

  constructor(index: number) {
    const immediate = unsignedBytes(index);
    this.get = `\x20${immediate}`;
    this.set = `\x21${immediate}`;
  }
}

export class Label {
  /** Null until the label's block is opened. */
  depth: number | null = null;
}

/** Opens a block, loop or if; `CLOSE` ends it. Flat, so that thousands of nested blocks need no recursion. */
export class Open {
  readonly opcode: number;
  readonly label: Label | null;

  constructor(opcode: number, label: Label | null) {
    this.opcode = opcode;
    this.label = label;
  }
}

export const CLOSE: null = null;

export type Code = number | string | Local | Label | Open | typeof CLOSE | Assembly | readonly Code[];

/**
 * Code as bytes. A large function's arrays would outlive several garbage collections, and be copied by each. So its
 * parts are written here as they are made, and the whole then stands in the code around it. Only there are the outer
 * blocks opened, so a branch to one of them is left as a gap until then.
 */
export class Assembly {
  private bytes = new Uint8Array(1024);
  private length = 0;
  /** Of blocks. It goes below 0 where outer ones are closed. */
  private depth = 0;
  /** For each gap its label, and its offset and depth. */
  private readonly gapLabels: Label[] = [];
  private readonly gapPlaces: number[] = [];

  push(byte: number): void {
    if (this.length === this.bytes.length) {
      const larger = new Uint8Array(4 * this.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes[this.length++] = byte;
  }

  append(bytes: ArrayLike<number>, from = 0, to: number = bytes.length): void {
    for (let i = from; i < to; i++) this.push(bytes[i]);
  }

  /** Recurses only as deep as the emitters nest their arrays, which does not grow with the pattern. */
  write(parts: readonly Code[]): void {
    for (let i = 0; i < parts.length; i++) {
      const code = parts[i];
      if (Array.isArray(code)) this.write(code);
      else if (typeof code === 'string' || code instanceof Local) {
        const bytes = typeof code === 'string' ? code : code.get;
        for (let at = 0; at < bytes.length; at++) this.push(bytes.charCodeAt(at));
      } else if (typeof code === 'number') {
        this.push(0x41);
        writeSigned(code, this);
      } else if (code instanceof Label) this.refer(code, this.depth);
      else if (code instanceof Open) {
        this.push(code.opcode);
        this.push(0x40);
        this.depth++;
        if (code.label !== null) code.label.depth = this.depth;
      } else if (code instanceof Assembly) this.include(code);
      else {
        this.push(0x0b);
        this.depth--;
      }
    }
  }

  toArray(): Uint8Array<ArrayBuffer> {
    return this.bytes.subarray(0, this.length);
  }

  private refer(label: Label, depth: number): void {
    if (label.depth !== null) writeUnsigned(depth - label.depth, this);
    else {
      this.gapLabels.push(label);
      this.gapPlaces.push(this.length, depth);
    }
  }

  private include({ bytes, length, depth, gapLabels, gapPlaces }: Assembly): void {
    let copied = 0;
    gapLabels.forEach((label, i) => {
      this.append(bytes, copied, gapPlaces[2 * i]);
      copied = gapPlaces[2 * i];
      this.refer(label, this.depth + gapPlaces[2 * i + 1]);
    });
    this.append(bytes, copied, length);
    this.depth += depth;
  }
}

function writeUnsigned(value: number, into: Assembly | number[]): void {
  let rest = value >>> 0;
  for (; rest >= 0x80; rest >>>= 7) into.push((rest & 0x7f) | 0x80);
  into.push(rest);
}

function unsigned(value: number): number[] {
  const bytes: number[] = [];
  writeUnsigned(value, bytes);
  return bytes;
}

export function unsignedBytes(value: number): string {
  return value < 0x80 ? String.fromCharCode(value) : String.fromCharCode(...unsigned(value));
}

function writeSigned(value: number, into: Assembly | number[]): void {
  let rest = value | 0;
  for (; rest < -0x40 || rest >= 0x40; rest >>= 7) into.push((rest & 0x7f) | 0x80);
  into.push(rest & 0x7f);
}

export function signed(value: number): number[] {
  const bytes: number[] = [];
  writeSigned(value, bytes);
  return bytes;
}

export function name(text: string): number[] {
  return [text.length, ...Array.from(text, (character) => character.charCodeAt(0))];
}

export enum Section {
  Types = 1,
  Imports = 2,
  Functions = 3,
  Globals = 6,
  Exports = 7,
  Code = 10,
}

function joined(parts: readonly ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(lengthOf(parts));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

const lengthOf = (parts: readonly ArrayLike<number>[]): number => parts.reduce((sum, part) => sum + part.length, 0);
const sized = (parts: readonly ArrayLike<number>[]): Uint8Array => joined([unsigned(lengthOf(parts)), ...parts]);

/** A module, from the entries of each of its sections. */
export function encodeSections(sections: readonly [Section, readonly ArrayLike<number>[]][]): Uint8Array<ArrayBuffer> {
  const parts = sections.flatMap(([id, entries]) => [[id], sized([unsigned(entries.length), ...entries])]);
  return joined([[0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0], ...parts]);
}

function signature(parameters: number): number[] {
  return [0x60, parameters, ...Array<number>(parameters).fill(Type.I32), 1, Type.I32];
}

/** A function whose parameters and result are all i32. */
export class FunctionBuilder {
  private readonly localTypes: Type[] = [];
  private parameterCount = 0;

  /** All parameters come before the first local. */
  parameter(): Local {
    return new Local(this.parameterCount++);
  }

  local(type: Type = Type.I32): Local {
    return new Local(this.parameterCount + this.localTypes.push(type) - 1);
  }

  /** Its entry in the code section. */
  encodeFunction(body: Code): Uint8Array {
    const code = new Assembly();
    writeUnsigned(this.localTypes.length, code);
    for (const type of this.localTypes) code.append([1, type]);
    code.write([body, CLOSE]);
    return sized([code.toArray()]);
  }

  /** Exports the function as `run`. Imports `host.memory`, and one function for each name and parameter count. */
  encodeModule(body: Code, imports: readonly (readonly [string, number])[]): Uint8Array<ArrayBuffer> {
    const own = imports.length;
    const functions = imports.map(([field], index) => [...name('host'), ...name(field), 0x00, index]);
    return encodeSections([
      [Section.Types, [...imports.map(([, count]) => signature(count)), signature(this.parameterCount)]],
      [Section.Imports, [[...name('host'), ...name('memory'), 0x02, 0x00, 0], ...functions]],
      [Section.Functions, [[own]]],
      [Section.Exports, [[...name('run'), 0x00, own]]],
      [Section.Code, [this.encodeFunction(body)]],
    ]);
  }
}
