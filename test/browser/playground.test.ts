import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import version1 from '../playground/fixtures/links-v1.json' with { type: 'json' };
import version2 from '../playground/fixtures/links-v2.json' with { type: 'json' };
import { sendFile, useChromium } from './chromium.js';

const folder = mkdtempSync(join(tmpdir(), 'kopi-playground-'));
beforeAll(() => {
  execSync(`npm run --silent playground -- "${folder}"`);
});
afterAll(() => rmSync(folder, { recursive: true }));

const open = useChromium(({ url }, response) => sendFile(response, folder, url));
const linkTo = (state) => `/#${new URLSearchParams({ v: '1', ...state })}`;

/** The text of each element that the selector finds, once the latest search is shown. */
async function shown(page, selector) {
  await page.locator('#results[aria-busy=false]').waitFor();
  return page.locator(selector).allTextContents();
}

test('opens on an example with matches, groups and a replacement, found in a worker', async () => {
  const page = await open('/');
  expect(await shown(page, 'mark')).toEqual(['2025-03-09 14:02:55 INFO order 66', '2025-03-09 14:03:10 WARN order 67']);
  expect(await shown(page, 'th')).toEqual(['line', 'span', '1 day', '2 time', '3 level', '4 id', 'match']);
  expect((await shown(page, 'td')).slice(0, 6)).toEqual(['1', '0–33', '2025-03-09', '14:02:55', 'INFO', '66']);
  expect((await shown(page, '#replaced'))[0]).toContain('[INFO] #66 shipped\n[WARN] #67 is late\n');
  expect(page.workers()).toHaveLength(1);
});

test.each([...version1, ...version2])('a stored link opens: $state.pattern', async ({ fragment, state, matches }) => {
  const page = await open(`/${fragment}`);
  expect(await shown(page, 'mark')).toEqual(matches);
  expect(await page.inputValue('#pattern')).toBe(state.pattern);
});

test('a link of an unknown version says so and stays in the address bar', async () => {
  const page = await open('/#v=99&pattern=a');
  expect((await shown(page, '#notice'))[0]).toContain('version 99');
  expect(page.url()).toContain('#v=99&pattern=a');
});

test('what is typed goes into the address, and comes back from it', async () => {
  const page = await open('/');
  await page.fill('#pattern', 'é+ &#%');
  await page.fill('#text', 'ÉÉ &#%');
  await page.getByLabel('CASE_INSENSITIVE').check();
  await page.getByLabel('UNICODE_CASE').check();
  await page.waitForURL(/flags=iu/);
  expect(await shown(await open(`/${new URL(page.url()).hash}`), 'mark')).toEqual(['ÉÉ &#%']);
});

test("the switch gives JDK 17's word boundary, and goes into the address", async () => {
  const page = await open(linkTo({ pattern: String.raw`\bthé\b`, text: 'du thé vert' }));
  expect(await shown(page, 'mark')).toEqual([]);
  await page.getByLabel('as in JDK 17').check();
  expect(await shown(page, 'mark')).toEqual(['thé']);
  await page.waitForURL(/#v=2&.*wordBoundary=jdk17/);
});

test('tells a group that is empty from one that took no part', async () => {
  const page = await open(linkTo({ pattern: '(a)?(b*)c', text: 'c' }));
  expect(await shown(page, 'td')).toEqual(['0–1', 'null', 'empty', 'c']);
});

test('a syntax error is marked at its position', async () => {
  const page = await open(linkTo({ pattern: '😀(?<a_b>x)' }));
  expect((await shown(page, '#pattern-problem'))[0]).toContain(
    "named capturing group is missing trailing '>' near index 5",
  );
  expect(await shown(page, '#pattern-problem .culprit')).toEqual(['_']);
  await page.fill('#pattern', 'x');
  expect(await shown(page, '#pattern-problem')).toEqual(['']);
});

test('a bad replacement is reported, and the matches stay', async () => {
  const page = await open(linkTo({ pattern: 'a', text: 'a', replacement: '$2' }));
  expect(await shown(page, '#replacement-problem')).toEqual(['No group 2']);
  expect(await shown(page, 'mark')).toEqual(['a']);
});

test('a line that fails shows how far it got and the part of the pattern that failed', async () => {
  const page = await open(linkTo({ pattern: String.raw`^id=\d+;[a-z]`, text: 'id=1;a\nid=22;7' }));
  expect(await shown(page, '.reached')).toEqual(['id=22;']);
  expect(await shown(page, '.failure .culprit')).toEqual(['[a-z]']);
});

test('grok shows fields by name, the definition that failed, and an unknown name', async () => {
  const page = await open('/');
  await page.getByLabel('Grok').check();
  expect(await shown(page, 'th span')).toEqual(['at', 'level', 'id', 'event']);
  expect((await shown(page, '.failure'))[0]).toContain('in ORDER');
  await page.fill('#pattern', '%{NO_SUCH_NAME}');
  expect((await shown(page, '#pattern-problem'))[0]).toContain('NO_SUCH_NAME');
  expect(await shown(page, '#pattern-problem .culprit')).toHaveLength(1);
});

test('takes a Java string literal and gives one back', async () => {
  const page = await open(linkTo({ text: 'say "42"' }), { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.fill('#literal', String.raw`"\"\\d" + "+\""`);
  expect(await page.inputValue('#pattern')).toBe(String.raw`"\d+"`);
  expect(await shown(page, 'mark')).toEqual(['"42"']);
  await page.fill('#literal', String.raw`"\d"`);
  expect((await shown(page, '#literal-problem'))[0]).toContain('not an escape');
  await page.fill('#pattern', String.raw`\w"`);
  await page.getByLabel('Copy the literal').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(String.raw`"\\w\""`);
});

test('fetches the character names for a pattern that needs them', async () => {
  expect(await shown(await open(linkTo({ pattern: '\\N{SNOWMAN}', text: 'a ☃' })), 'mark')).toEqual(['☃']);
});

test('text is never treated as markup', async () => {
  const markup = '<b>bold</b><i>';
  const page = await open(linkTo({ pattern: `(${markup})!`, text: `${markup}!\n${markup}`, replacement: markup }));
  expect(await shown(page, 'mark')).toEqual([`${markup}!`]);
  expect(await shown(page, 'b, i')).toEqual([]);
  await page.fill('#pattern', `${markup}(`);
  expect((await shown(page, '#pattern-problem'))[0]).toContain(markup);
  expect(await shown(page, 'b, i')).toEqual([]);
});

test('a slow search gives way to the next one', async () => {
  // Each line stays under the step limit, and all of them together would take minutes.
  const page = await open(linkTo({ pattern: String.raw`^(a|aa)+\1b`, text: `${'a'.repeat(28)}!b\n`.repeat(3000) }));
  await page.fill('#pattern', '!b');
  expect((await shown(page, '#summary'))[0]).toBe('3,000 matches; only the first are shown');
});

test('works by keyboard alone', async () => {
  const page = await open(linkTo({ text: 'Tea' }));
  const visited = [];
  for (let i = 0; i < 18; i++) {
    await page.keyboard.press('Tab');
    const name = await page.evaluate(() => document.activeElement.id || document.activeElement.value);
    visited.push(name);
    if (name === 'pattern') await page.keyboard.type('tea');
    if (name === 'i') await page.keyboard.press('Space');
  }
  expect(visited.join(' ')).toBe(
    'copy-link regex pattern i m s x u U d l c jdk17 copy-literal literal lines text replacement',
  );
  expect(await shown(page, 'mark')).toEqual(['Tea']);
});

test('fits a phone, even with a long unbroken line', async () => {
  const page = await open(linkTo({ pattern: '(a+)', text: 'a'.repeat(500) }), {
    viewport: { width: 320, height: 640 },
  });
  await shown(page, 'mark');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test('follows the light or dark setting', async () => {
  const page = await open('/');
  const redOf = async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    return page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]));
  };
  expect(await redOf('light')).toBeGreaterThan(200);
  expect(await redOf('dark')).toBeLessThan(50);
});
