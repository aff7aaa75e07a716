import { expect, test, vi } from 'vitest';
import { TextWindow } from '../../../scanner/text/window.js';

test('the window is two bytes wide only while it holds text outside ASCII', () => {
  const window = new TextWindow();
  window.appendString('abc');
  expect(window.units).toBeInstanceOf(Uint8Array);
  window.appendString('éde');
  window.drop(3);
  expect([window.units.BYTES_PER_ELEMENT, window.slice(0, window.length)]).toEqual([2, 'éde']);
  window.drop(1);
  expect([window.units.BYTES_PER_ELEMENT, window.slice(0, window.length), window.offsetOf(0)]).toEqual([1, 'de', 4]);
});

test('half of a surrogate pair waits for what follows', () => {
  const window = new TextWindow();
  window.appendString('a\ud83d');
  expect(window.length).toBe(1);
  window.appendString('\ude00\ud83d');
  window.flush();
  expect(window.slice(0, window.length)).toBe('a😀\ud83d');
});

test.each(['a', 'é\ud83d \ufeff'])('strings of %j come out whole on a host with no Buffer', (piece) => {
  const text = piece.repeat(10_000);
  const window = new TextWindow();
  window.appendString(text);
  vi.stubGlobal('Buffer', undefined);
  const slices = [window.slice(0, window.length), window.slice(3, 50)];
  vi.unstubAllGlobals();
  expect(slices).toEqual([text, text.slice(3, 50)]);
});

test('the array of a huge token is given up once the token has left', () => {
  const window = new TextWindow();
  window.appendString('x'.repeat(4_000_000));
  window.drop(window.length - 10);
  expect(window.units.length).toBeLessThan(1000);
});
