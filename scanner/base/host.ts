/** What the host has. Each fact is looked up when it is first needed, since a test runner may set up its globals late. */
import { isLittleEndian } from '../../engine/internal.js';

/** Such as `Uint8Array`. Unlike `instanceof`, it is the same for a value from another realm. */
export function typeNameOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** The host's own `Buffer`, or null. A bundler's stand-in converts in JavaScript, a unit at a time, and so is no use. */
export function nativeBuffer(): typeof globalThis.Buffer | null {
  const { Buffer } = globalThis;
  return typeof Buffer === 'function' && 'latin1Slice' in Buffer.prototype ? Buffer : null;
}

/** From this many bytes on, a call into `node:buffer` beats a loop. */
const NATIVE_FROM = 1024;

let nodeBuffer: Partial<typeof import('node:buffer')> | undefined;

/** What the host has of that module. No import names it, since this code also runs in browsers. */
function bufferModule(): NonNullable<typeof nodeBuffer> {
  nodeBuffer ??= globalThis.process?.getBuiltinModule?.('buffer') ?? {};
  return nodeBuffer;
}

/** False means only that the bytes must be looked at. */
export function isAsciiByHost(bytes: Uint8Array): boolean {
  return bytes.length >= NATIVE_FROM && bufferModule().isAscii?.(bytes) === true;
}

/** The units of well-formed UTF-8, on which all decoders agree. Null means only that it must be decoded here. */
export function decodeUtf8ByHost(bytes: Uint8Array): Uint16Array | null {
  if (bytes.length < NATIVE_FROM) return null;
  const { isUtf8, transcode } = bufferModule();
  if (transcode === undefined || !isLittleEndian() || isUtf8?.(bytes) !== true) return null;
  const { buffer, byteOffset, length } = transcode(bytes, 'utf8', 'utf16le');
  return byteOffset % 2 === 0 ? new Uint16Array(buffer, byteOffset, length / 2) : null;
}

let decoder: TextDecoder | undefined;
let encoder: TextEncoder | undefined;

/** Null where there is none, as under jsdom. */
export function hostUtf8Decoder(): TextDecoder | null {
  if (typeof TextDecoder !== 'function') return null;
  decoder ??= new TextDecoder();
  return decoder;
}

/** Null where there is none, as under jsdom, or where a stand-in lacks `encodeInto`. */
export function hostUtf8Encoder(): TextEncoder | null {
  if (typeof TextEncoder !== 'function' || !('encodeInto' in TextEncoder.prototype)) return null;
  encoder ??= new TextEncoder();
  return encoder;
}

const warned = /* @__PURE__ */ new Set<string>();

/** Warns on Node's channel, which `--no-warnings` and `process.on('warning')` govern, and elsewhere on the console. */
export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  if (typeof globalThis.process?.emitWarning === 'function') process.emitWarning(message);
  else console.warn(message);
}
