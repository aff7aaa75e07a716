import { createDecoder } from '../../scanner/charsets/charsets.js';
import { TextWindow } from '../../scanner/sources/window.js';

/** The text of bytes that stand by themselves. */
export function decodeAll(bytes: Uint8Array, charset: string): string {
  const window = new TextWindow();
  const decoder = createDecoder(charset);
  decoder.write(bytes, window);
  decoder.end(window);
  return window.slice(0, window.length);
}
