/** WebAssembly instructions by name. Comparisons are signed, which suits addresses too: no heap reaches 2 GiB. */
import { CLOSE, type Code, type Label, type Local, Open, unsignedBytes } from './encoder.js';

/** With no promise of alignment. */
const access = (opcode: string, offset: number): string => `${opcode}\x00${unsignedBytes(offset)}`;

export const openBlock = (label: Label): Code => new Open(0x02, label);
export const block = (label: Label, ...body: Code[]): Code => [openBlock(label), body, CLOSE];
export const loop = (label: Label, ...body: Code[]): Code => [new Open(0x03, label), body, CLOSE];
export const when = (condition: Code, ...body: Code[]): Code => [condition, new Open(0x04, null), body, CLOSE];
/** One branch for each condition, which is less work than combining them. */
export const whenAll = (conditions: readonly Code[], ...body: Code[]): Code =>
  conditions.reduceRight((inner, condition) => when(condition, inner), body);
export const either = (condition: Code, yes: Code, no: Code): Code => when(condition, yes, '\x05', no);
export const jump = (label: Label): Code => ['\x0c', label];
export const jumpIf = (label: Label, condition: Code): Code => [condition, '\x0d', label];
export const jumpByIndex = (index: Code, labels: readonly Label[], otherwise: Label): Code => [
  index,
  `\x0e${unsignedBytes(labels.length)}`,
  labels,
  otherwise,
];
export const leave = (result: Code): Code => [result, '\x0f'];
export const call = (index: number, ...values: Code[]): Code => [values, '\x10', unsignedBytes(index)];
export const select = (condition: Code, yes: Code, no: Code): Code => [yes, no, condition, '\x1b'];
export const set = (local: Local, value: Code): Code => [value, local.set];

export const load = (address: Code, offset = 0): Code => [address, access('\x28', offset)];
export const load8 = (address: Code, offset = 0): Code => [address, access('\x2d', offset)];
export const load16 = (address: Code, offset = 0): Code => [address, access('\x2f', offset)];
export const store = (address: Code, offset: number, value: Code): Code => [address, value, access('\x36', offset)];
export const fill = (address: Code, byte: Code, size: Code): Code => [address, byte, size, '\xfc\x0b\x00'];

export const isZero = (a: Code): Code => [a, '\x45'];
export const eq = (a: Code, b: Code): Code => [a, b, '\x46'];
export const ne = (a: Code, b: Code): Code => [a, b, '\x47'];
export const lt = (a: Code, b: Code): Code => [a, b, '\x48'];
export const ltUnsigned = (a: Code, b: Code): Code => [a, b, '\x49'];
export const gt = (a: Code, b: Code): Code => [a, b, '\x4a'];
export const le = (a: Code, b: Code): Code => [a, b, '\x4c'];
export const ge = (a: Code, b: Code): Code => [a, b, '\x4e'];
export const leadingZeros = (a: Code): Code => [a, '\x67'];
export const trailingZeros = (a: Code): Code => [a, '\x68'];
export const countOnes = (a: Code): Code => [a, '\x69'];
export const add = (a: Code, b: Code): Code => (b === 0 ? a : [a, b, '\x6a']);
export const sub = (a: Code, b: Code): Code => (b === 0 ? a : [a, b, '\x6b']);
export const and = (a: Code, b: Code): Code => [a, b, '\x71'];
export const or = (a: Code, b: Code): Code => (b === 0 ? a : [a, b, '\x72']);
export const xor = (a: Code, b: Code): Code => [a, b, '\x73'];
export const shl = (a: Code, b: Code): Code => (b === 0 ? a : [a, b, '\x74']);
export const shr = (a: Code, b: Code): Code => (b === 0 ? a : [a, b, '\x75']);
export const shrUnsigned = (a: Code, b: Code): Code => [a, b, '\x76'];
/** These two evaluate their operands twice. */
export const min = (a: Code, b: Code): Code => select(lt(a, b), a, b);
export const max = (a: Code, b: Code): Code => select(gt(a, b), a, b);
export const increase = (local: Local, by: Code): Code => set(local, add(local, by));

export const f64 = {
  constant: (value: number): Code => {
    const bytes = new DataView(new ArrayBuffer(8));
    bytes.setFloat64(0, value, true);
    return String.fromCharCode(0x44, ...new Uint8Array(bytes.buffer));
  },
  load: (address: Code): Code => [address, access('\x2b', 0)],
  store: (address: Code, value: Code): Code => [address, value, access('\x39', 0)],
  add: (a: Code, b: Code): Code => [a, b, '\xa0'],
  sub: (a: Code, b: Code): Code => [a, b, '\xa1'],
  mul: (a: Code, b: Code): Code => [a, b, '\xa2'],
  div: (a: Code, b: Code): Code => [a, b, '\xa3'],
  min: (a: Code, b: Code): Code => [a, b, '\xa4'],
  max: (a: Code, b: Code): Code => [a, b, '\xa5'],
  fromInt: (a: Code): Code => [a, '\xb7'],
  toIntSaturating: (a: Code): Code => [a, '\xfc\x02'],
};

export const v128 = {
  load: (address: Code, offset = 0): Code => [address, access('\xfd\x00', offset)],
  store: (address: Code, offset: number, value: Code): Code => [address, value, access('\xfd\x0b', offset)],
  and: (a: Code, b: Code): Code => [a, b, '\xfd\x4e'],
  or: (a: Code, b: Code): Code => [a, b, '\xfd\x50'],
  not: (a: Code): Code => [a, '\xfd\x4d'],
  anyTrue: (a: Code): Code => [a, '\xfd\x53'],
};

export const i8x16 = {
  splat: (a: Code): Code => [a, '\xfd\x0f'],
  lookUp: (table: Code, indices: Code): Code => [table, indices, '\xfd\x0e'],
  eq: (a: Code, b: Code): Code => [a, b, '\xfd\x23'],
  gt: (a: Code, b: Code): Code => [a, b, '\xfd\x27'],
  bitmask: (a: Code): Code => [a, '\xfd\x64'],
  narrowSigned: (a: Code, b: Code): Code => [a, b, '\xfd\x65'],
  narrowUnsigned: (a: Code, b: Code): Code => [a, b, '\xfd\x66'],
  add: (a: Code, b: Code): Code => [a, b, '\xfd\x6e'],
  sub: (a: Code, b: Code): Code => [a, b, '\xfd\x71'],
  subSaturating: (a: Code, b: Code): Code => [a, b, '\xfd\x73'],
};

export const i16x8 = {
  eq: (a: Code, b: Code): Code => [a, b, '\xfd\x2d'],
  gt: (a: Code, b: Code): Code => [a, b, '\xfd\x31'],
  narrowUnsigned: (a: Code, b: Code): Code => [a, b, '\xfd\x86\x01'],
  shrUnsigned: (a: Code, bits: Code): Code => [a, bits, '\xfd\x8d\x01'],
  add: (a: Code, b: Code): Code => [a, b, '\xfd\x8e\x01'],
  sub: (a: Code, b: Code): Code => [a, b, '\xfd\x91\x01'],
  subSaturating: (a: Code, b: Code): Code => [a, b, '\xfd\x93\x01'],
  mul: (a: Code, b: Code): Code => [a, b, '\xfd\x95\x01'],
  minUnsigned: (a: Code, b: Code): Code => [a, b, '\xfd\x97\x01'],
};

export const i32x4 = {
  splat: (a: Code): Code => [a, '\xfd\x11'],
  lane: (a: Code, index: number): Code => [a, '\xfd\x1b', unsignedBytes(index)],
  /** Multiplies signed halves, and adds each two neighbouring products. */
  dot: (a: Code, b: Code): Code => [a, b, '\xfd\xba\x01'],
};
