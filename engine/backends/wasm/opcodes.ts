/** WebAssembly instructions by name. Comparisons are signed, which suits addresses too: no heap reaches 2 GiB. */
import { Bytes, CLOSE, type Code, type Label, type Local, Open, unsigned } from './encoder.js';

const raw = (...bytes: number[]): Bytes => new Bytes(bytes);
const simd = (opcode: number): Bytes => new Bytes(unsigned(opcode, [0xfd]));
const access = (opcode: number[], offset: number): Bytes => new Bytes(unsigned(offset, [...opcode, 0]));

export const openBlock = (label: Label): Code => new Open(0x02, label);
export const block = (label: Label, ...body: Code[]): Code => [openBlock(label), body, CLOSE];
export const loop = (label: Label, ...body: Code[]): Code => [new Open(0x03, label), body, CLOSE];
export const when = (condition: Code, ...body: Code[]): Code => [condition, new Open(0x04, null), body, CLOSE];
/** One branch for each condition, which is less work than combining them. */
export const whenAll = (conditions: readonly Code[], ...body: Code[]): Code =>
  conditions.reduceRight((inner, condition) => when(condition, inner), body);
export const either = (condition: Code, yes: Code, no: Code): Code => when(condition, yes, raw(0x05), no);
export const jump = (label: Label): Code => [raw(0x0c), label];
export const jumpIf = (label: Label, condition: Code): Code => [condition, raw(0x0d), label];
export const jumpByIndex = (index: Code, labels: readonly Label[], otherwise: Label): Code => [
  index,
  new Bytes(unsigned(labels.length, [0x0e])),
  labels,
  otherwise,
];
export const leave = (result: Code): Code => [result, raw(0x0f)];
export const call = (index: number, ...values: Code[]): Code => [values, raw(0x10, index)];
export const select = (condition: Code, yes: Code, no: Code): Code => [yes, no, condition, raw(0x1b)];
export const set = (local: Local, value: Code): Code => [value, new Bytes(unsigned(local.index, [0x21]))];

export const load = (address: Code, offset = 0): Code => [address, access([0x28], offset)];
export const load8 = (address: Code, offset = 0): Code => [address, access([0x2d], offset)];
export const load16 = (address: Code, offset = 0): Code => [address, access([0x2f], offset)];
export const store = (address: Code, offset: number, value: Code): Code => [address, value, access([0x36], offset)];
export const fill = (address: Code, byte: Code, size: Code): Code => [address, byte, size, raw(0xfc, 0x0b, 0)];

export const isZero = (a: Code): Code => [a, raw(0x45)];
export const eq = (a: Code, b: Code): Code => [a, b, raw(0x46)];
export const ne = (a: Code, b: Code): Code => [a, b, raw(0x47)];
export const lt = (a: Code, b: Code): Code => [a, b, raw(0x48)];
export const ltUnsigned = (a: Code, b: Code): Code => [a, b, raw(0x49)];
export const gt = (a: Code, b: Code): Code => [a, b, raw(0x4a)];
export const le = (a: Code, b: Code): Code => [a, b, raw(0x4c)];
export const ge = (a: Code, b: Code): Code => [a, b, raw(0x4e)];
export const leadingZeros = (a: Code): Code => [a, raw(0x67)];
export const trailingZeros = (a: Code): Code => [a, raw(0x68)];
export const countOnes = (a: Code): Code => [a, raw(0x69)];
export const add = (a: Code, b: Code): Code => (b === 0 ? a : [a, b, raw(0x6a)]);
export const sub = (a: Code, b: Code): Code => (b === 0 ? a : [a, b, raw(0x6b)]);
export const and = (a: Code, b: Code): Code => [a, b, raw(0x71)];
export const or = (a: Code, b: Code): Code => (b === 0 ? a : [a, b, raw(0x72)]);
export const xor = (a: Code, b: Code): Code => [a, b, raw(0x73)];
export const shl = (a: Code, b: Code): Code => (b === 0 ? a : [a, b, raw(0x74)]);
export const shr = (a: Code, b: Code): Code => (b === 0 ? a : [a, b, raw(0x75)]);
export const shrUnsigned = (a: Code, b: Code): Code => [a, b, raw(0x76)];
/** These two evaluate their operands twice. */
export const min = (a: Code, b: Code): Code => select(lt(a, b), a, b);
export const max = (a: Code, b: Code): Code => select(gt(a, b), a, b);
export const increase = (local: Local, by: Code): Code => set(local, add(local, by));

export const f64 = {
  constant: (value: number): Code => {
    const bytes = new DataView(new ArrayBuffer(8));
    bytes.setFloat64(0, value, true);
    return raw(0x44, ...new Uint8Array(bytes.buffer));
  },
  load: (address: Code): Code => [address, access([0x2b], 0)],
  store: (address: Code, value: Code): Code => [address, value, access([0x39], 0)],
  add: (a: Code, b: Code): Code => [a, b, raw(0xa0)],
  sub: (a: Code, b: Code): Code => [a, b, raw(0xa1)],
  mul: (a: Code, b: Code): Code => [a, b, raw(0xa2)],
  div: (a: Code, b: Code): Code => [a, b, raw(0xa3)],
  min: (a: Code, b: Code): Code => [a, b, raw(0xa4)],
  fromInt: (a: Code): Code => [a, raw(0xb7)],
  toIntSaturating: (a: Code): Code => [a, raw(0xfc, 0x02)],
};

export const v128 = {
  load: (address: Code, offset = 0): Code => [address, access([0xfd, 0x00], offset)],
  store: (address: Code, offset: number, value: Code): Code => [address, value, access([0xfd, 0x0b], offset)],
  and: (a: Code, b: Code): Code => [a, b, simd(0x4e)],
  or: (a: Code, b: Code): Code => [a, b, simd(0x50)],
  not: (a: Code): Code => [a, simd(0x4d)],
  anyTrue: (a: Code): Code => [a, simd(0x53)],
};

export const i8x16 = {
  splat: (a: Code): Code => [a, simd(0x0f)],
  lookUp: (table: Code, indices: Code): Code => [table, indices, simd(0x0e)],
  eq: (a: Code, b: Code): Code => [a, b, simd(0x23)],
  gt: (a: Code, b: Code): Code => [a, b, simd(0x27)],
  bitmask: (a: Code): Code => [a, simd(0x64)],
  narrowSigned: (a: Code, b: Code): Code => [a, b, simd(0x65)],
  narrowUnsigned: (a: Code, b: Code): Code => [a, b, simd(0x66)],
  add: (a: Code, b: Code): Code => [a, b, simd(0x6e)],
  sub: (a: Code, b: Code): Code => [a, b, simd(0x71)],
  subSaturating: (a: Code, b: Code): Code => [a, b, simd(0x73)],
};

export const i16x8 = {
  eq: (a: Code, b: Code): Code => [a, b, simd(0x2d)],
  gt: (a: Code, b: Code): Code => [a, b, simd(0x31)],
  narrowUnsigned: (a: Code, b: Code): Code => [a, b, simd(0x86)],
  shrUnsigned: (a: Code, bits: Code): Code => [a, bits, simd(0x8d)],
  add: (a: Code, b: Code): Code => [a, b, simd(0x8e)],
  sub: (a: Code, b: Code): Code => [a, b, simd(0x91)],
  subSaturating: (a: Code, b: Code): Code => [a, b, simd(0x93)],
  mul: (a: Code, b: Code): Code => [a, b, simd(0x95)],
  minUnsigned: (a: Code, b: Code): Code => [a, b, simd(0x97)],
};

export const i32x4 = {
  splat: (a: Code): Code => [a, simd(0x11)],
  lane: (a: Code, index: number): Code => [a, simd(0x1b), raw(index)],
  /** Multiplies signed halves, and adds each two neighbouring products. */
  dot: (a: Code, b: Code): Code => [a, b, simd(0xba)],
};
