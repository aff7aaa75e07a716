import {
  chmodSync,
  createWriteStream,
  existsSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { describe, expect, test, vi } from 'vitest';
import { extract, replace } from '../../../logs/index.js';
import { expectOnlyRejection, file, folder, read } from '../run-in-process.js';

const MISSING = join(folder, 'missing.log');
const LOG = file('in.log', '1\nx\n');
const onProblem = () => {};

/** An output and a file of unmatched records, from an earlier run, in a folder of their own. */
function earlierRun() {
  const place = mkdtempSync(join(folder, 'run-'));
  const paths = { output: join(place, 'out'), unmatched: join(place, 'odd') };
  for (const path of Object.values(paths)) writeFileSync(path, 'earlier');
  return {
    paths,
    contents: () => Object.fromEntries(readdirSync(place).map((name) => [name, read(join(place, name))])),
  };
}
const UNTOUCHED = { out: 'earlier', odd: 'earlier' };

describe('what files held is replaced only by something', () => {
  test.each([[{}], [{ allOrNothing: true }]])('a run that ends well replaces both, with %j', async (options) => {
    const { paths, contents } = earlierRun();
    await extract('\\d', LOG, { ...paths, ...options });
    expect(contents()).toEqual({ out: '{"0":"1"}\n', odd: 'x\n' });
    await extract('\\d', Buffer.alloc(0), { ...paths, ...options });
    expect(contents()).toEqual({ out: '', odd: '' });
  });

  test('a run that could read nothing', async () => {
    const { paths, contents } = earlierRun();
    await expect(extract('\\d', MISSING, paths)).rejects.toThrow('No such file');
    await extract('\\d', MISSING, { ...paths, format: 'csv', onProblem });
    expect(contents()).toEqual(UNTOUCHED);
  });

  test('a run that throws midway keeps what it wrote, unless allOrNothing', async () => {
    const { paths, contents } = earlierRun();
    const failing = (options) => replace('1', '2', [LOG, MISSING], { output: paths.output, ...options });
    await expect(failing({ allOrNothing: true })).rejects.toThrow('No such file');
    expect(contents()).toEqual(UNTOUCHED);
    await expect(failing({})).rejects.toThrow('No such file');
    expect(contents()).toEqual({ ...UNTOUCHED, out: '2\nx\n' });
  });

  test('a run that goes on past an error keeps its output, unless allOrNothing', async () => {
    const { paths, contents } = earlierRun();
    await extract('\\d', [LOG, MISSING], { ...paths, onProblem, allOrNothing: true });
    await extract('\\d', LOG, { ...paths, signal: AbortSignal.abort(), allOrNothing: true });
    expect(contents()).toEqual(UNTOUCHED);
    await extract('\\d', [LOG, MISSING], { ...paths, onProblem });
    expect(contents()).toEqual({ out: '{"0":"1"}\n', odd: 'x\n' });
  });
});

test('the table of an empty input has its header', async () => {
  const { paths } = earlierRun();
  await extract('(?<digit>\\d)', Buffer.alloc(0), { ...paths, format: 'csv' });
  expect(read(paths.output)).toBe('digit\r\n');
});

test('a file can be read while its input is still open', async () => {
  const [{ paths }, input] = [earlierRun(), new PassThrough()];
  const running = extract('\\d', input, paths);
  input.write('1 and more than a byte order mark\n');
  await vi.waitUntil(() => read(paths.output) === '{"0":"1"}\n', { timeout: 30_000 });
  input.end();
  await running;
});

test('under follow a file grows', async () => {
  const [{ paths }, controller] = [earlierRun(), new AbortController()];
  const running = extract('\\d', LOG, { ...paths, follow: true, signal: controller.signal });
  await vi.waitUntil(() => read(paths.output) === '{"0":"1"}\n', { timeout: 30_000 });
  controller.abort();
  await running;
});

test('a link stays a link, and a file keeps its permissions', async () => {
  const [target, link] = [file('private', ''), join(folder, 'link')];
  chmodSync(target, 0o600);
  symlinkSync('private', link);
  await extract('\\d', LOG, { output: link });
  expect([lstatSync(link).isSymbolicLink(), statSync(target).mode & 0o777, read(target)]).toEqual([
    true,
    0o600,
    '{"0":"1"}\n',
  ]);
});

test('the two outputs cannot be one file, and neither is read', async () => {
  const path = join(folder, 'both');
  await expect(extract('.', LOG, { output: path, unmatched: `${folder}/./both` })).rejects.toThrow('the same file');
  await expect(extract('\\d', [LOG, path], { output() {}, unmatched: path })).rejects.toThrow('It is also the output');
});

describe('a stream that fails rejects the run', () => {
  test.skipIf(!existsSync('/dev/full')).each(['output', 'unmatched'])('a full disk as %s', async (name) => {
    const stream = createWriteStream('/dev/full');
    await expectOnlyRejection(stream, () => extract('\\d', LOG, { output() {}, [name]: stream }), 'No space left');
  });

  test('one that cannot be opened', async () => {
    const output = createWriteStream(join(MISSING, 'out'));
    await expectOnlyRejection(output, () => extract('\\d', LOG, { output }), 'No such file');
  });

  test('even if the run is refused first', async () => {
    const output = createWriteStream(join(MISSING, 'out'));
    await expectOnlyRejection(output, () => extract('(', LOG, { output }), 'Unclosed group');
  });

  test('and a sound one is left with no listener of ours', async () => {
    const output = new PassThrough().resume();
    await extract('\\d', LOG, { output });
    expect(output.listenerCount('error')).toBe(0);
  });
});

test('a signal ends a run whose stream takes nothing', async () => {
  const controller = new AbortController();
  const output = new Writable({ write: () => controller.abort() });
  const summary = await extract('\\d', LOG, { output, follow: true, signal: controller.signal, onProblem });
  expect(summary.outputClosed).toBe(true);
});
