/** What the host has. Each fact is looked up when it is first needed, since a test runner may set up its globals late. */

/** The host's own `Buffer`, or null. A bundler's stand-in converts in JavaScript, a unit at a time, and so is no use. */
export function nativeBuffer(): typeof globalThis.Buffer | null {
  const { Buffer } = globalThis;
  return typeof Buffer === 'function' && 'latin1Slice' in Buffer.prototype ? Buffer : null;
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
