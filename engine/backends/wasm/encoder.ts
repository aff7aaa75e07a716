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
  /** Set while the label's block is being encoded. */
  depth = -1;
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

export type Code = number | string | Local | Label | Open | typeof CLOSE | readonly Code[];

/** A plain array takes eight bytes for each, and a large function's would be copied several times over. */
class ByteList {
  private bytes = new Uint8Array(4096);
  private length = 0;

  push(byte: number): void {
    if (this.length === this.bytes.length) {
      const larger = new Uint8Array(4 * this.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes[this.length++] = byte;
  }

  append(bytes: ArrayLike<number>): void {
    for (let i = 0; i < bytes.length; i++) this.push(bytes[i]);
  }

  toArray(): Uint8Array<ArrayBuffer> {
    return this.bytes.slice(0, this.length);
  }
}

function writeUnsigned(value: number, into: ByteList | number[]): void {
  let rest = value >>> 0;
  for (; rest >= 0x80; rest >>>= 7) into.push((rest & 0x7f) | 0x80);
  into.push(rest);
}

export function unsigned(value: number): number[] {
  const bytes: number[] = [];
  writeUnsigned(value, bytes);
  return bytes;
}

export function unsignedBytes(value: number): string {
  return value < 0x80 ? String.fromCharCode(value) : String.fromCharCode(...unsigned(value));
}

function writeSigned(value: number, into: ByteList | number[]): void {
  let rest = value | 0;
  for (; rest < -0x40 || rest >= 0x40; rest >>= 7) into.push((rest & 0x7f) | 0x80);
  into.push(rest & 0x7f);
}

export function signed(value: number): number[] {
  const bytes: number[] = [];
  writeSigned(value, bytes);
  return bytes;
}

/** Recurses only as deep as the emitters nest their arrays, which does not grow with the pattern. */
function encodeCode(root: Code, into: ByteList): void {
  let depth = 0;
  const visit = (parts: readonly Code[]): void => {
    for (let i = 0; i < parts.length; i++) {
      const code = parts[i];
      if (Array.isArray(code)) visit(code);
      else if (typeof code === 'string' || code instanceof Local) {
        const bytes = typeof code === 'string' ? code : code.get;
        for (let at = 0; at < bytes.length; at++) into.push(bytes.charCodeAt(at));
      } else if (typeof code === 'number') {
        into.push(0x41);
        writeSigned(code, into);
      } else if (code instanceof Label) writeUnsigned(depth - code.depth, into);
      else if (code instanceof Open) {
        into.push(code.opcode);
        into.push(0x40);
        depth++;
        if (code.label !== null) code.label.depth = depth;
      } else {
        into.push(0x0b);
        depth--;
      }
    }
  };
  visit([root]);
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

/** A module, from the entries of each of its sections. */
export function encodeSections(sections: readonly [Section, readonly ArrayLike<number>[]][]): Uint8Array<ArrayBuffer> {
  const module = new ByteList();
  module.append([0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);
  for (const [id, entries] of sections) {
    const count = unsigned(entries.length);
    const size = entries.reduce((sum, entry) => sum + entry.length, count.length);
    for (const part of [[id], unsigned(size), count, ...entries]) module.append(part);
  }
  return module.toArray();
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
    const [code, entry] = [new ByteList(), new ByteList()];
    writeUnsigned(this.localTypes.length, code);
    for (const type of this.localTypes) code.append([1, type]);
    encodeCode([body, '\x0b'], code);
    const bytes = code.toArray();
    writeUnsigned(bytes.length, entry);
    entry.append(bytes);
    return entry.toArray();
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
