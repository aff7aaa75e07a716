import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { FileNotFoundException, Scanner } from '../../../scanner/index.js';
import { fileSource } from '../../../scanner/sources/node.js';

const folder = mkdtempSync(join(tmpdir(), 'kopi-'));
const path = join(folder, 'numbers.txt');
writeFileSync(path, '1 2 3');
afterAll(() => rmSync(folder, { recursive: true }));

test('a file is read by path or URL, and closed with its scanner', () => {
  for (const source of [fileSource(path), fileSource(pathToFileURL(path))]) {
    const scanner = new Scanner(source);
    expect([...scanner]).toEqual(['1', '2', '3']);
    scanner.close();
    expect(() => source.read(new Uint8Array(1))).toThrow('it is closed');
  }
});

test('a descriptor is read from where it stands, and stays open', () => {
  const descriptor = openSync(path, 'r');
  readSync(descriptor, new Uint8Array(2));
  const scanner = new Scanner(fileSource(descriptor));
  expect(scanner.nextInt()).toBe(2);
  scanner.close();
  expect(() => closeSync(descriptor)).not.toThrow();
});

test('a missing file or a directory throws at once, by name', () => {
  const missing = join(folder, 'missing.txt');
  expect(() => fileSource(missing)).toThrow(
    new FileNotFoundException(`${missing} (No such file or directory)`).message,
  );
  expect(() => fileSource(folder)).toThrow(`${folder} (Is a directory)`);
  expect(() => fileSource(folder)).toThrow(FileNotFoundException);
});

test('a failed read ends the input and shows in ioException()', () => {
  const descriptor = openSync(path, 'a');
  const scanner = new Scanner(fileSource(descriptor));
  expect(scanner.hasNext()).toBe(false);
  expect(scanner.ioException()?.message).toContain(`Cannot read file descriptor ${descriptor}`);
  closeSync(descriptor);
});
