/** What version 0.1.0 (commit 33928ef) offered still works. Its fixtures are never updated. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../playground/evaluate.js';
import { decodeLink } from '../../playground/link.js';
import links from '../playground/fixtures/links-v1.json' with { type: 'json' };
import { checkExample, examplesIn } from './doc-examples.js';
import flags from './fixtures/release-0.1.0/flags.json' with { type: 'json' };
import { linkedProject } from './linked-project.js';
import { programUsing, releasedDeclarations } from './released-types.js';

const cwd = linkedProject();
cpSync('test/project/fixtures/release-0.1.0', cwd, { recursive: true });
const node = (...parts) => execFileSync(process.execPath, parts, { cwd, encoding: 'utf8' });

describe('the public surface', () => {
  const surface = readFileSync(join(cwd, 'public-surface.txt'), 'utf8');

  function typeErrorsIn(recorded) {
    writeFileSync(join(cwd, 'released.mts'), programUsing(releasedDeclarations(recorded)));
    const options = ['--noEmit', '--strict', '--module', 'nodenext', '--pretty', 'false'];
    return spawnSync(resolve('node_modules/.bin/tsc'), [...options, 'released.mts'], { cwd, encoding: 'utf8' }).stdout;
  }

  test('every name and signature can be used as it was', () => {
    expect(typeErrorsIn(surface)).toBe('');
  });

  test('a lost method, a narrower parameter, a wider result and a lost option would each be noticed', () => {
    const richer = surface
      .replace('lookingAt()', 'lookingBack()')
      .replace('quote(text: string)', 'quote(text: string | number)')
      .replace('regionEnd(): number', 'regionEnd(): 0')
      .replace('json?', 'yaml?');
    expect(typeErrorsIn(richer).match(/^released\.mts/gm)).toHaveLength(4);
  });

  test('every error class has the ancestors that it had', () => {
    const errors = releasedDeclarations(surface).filter(({ parent }) => /Error$|Exception$/.test(parent));
    const program = `import 'kopi-regex/unicode-names';
      const all = { Error, ...(await import('kopi-regex')), ...(await import('kopi-regex/logs')) };
      const errors = ${JSON.stringify(errors)};
      console.log(errors.filter(({ name, parent }) => all[name].prototype instanceof all[parent]).map(({ name }) => name).join());`;
    expect(errors).not.toEqual([]);
    expect(node('--input-type=module', '-e', program).trim()).toBe(errors.map(({ name }) => name).join());
  });
});

test.each(Object.entries(flags))('%s has every flag that it had', (command, released) => {
  const help = node(resolve('dist/kopi.js'), ...command.split(' ').slice(1), '--help');
  // What a flag's value is called is only wording.
  const shapeOf = (flag) => flag.replace(/<.*>/, '<>');
  const today = help.match(/(?<=^ {2})(?:-\w, )?--[\w-]+(?: <[^>]+>)?/gm).map(shapeOf);
  const isKept = (flag) => today.some((each) => each.endsWith(shapeOf(flag)));
  expect(released.filter((flag) => !isKept(flag))).toEqual([]);
});

test.each(examplesIn(join(cwd, 'manual.md')))("the manual's $language example at line $line runs", (example) =>
  checkExample(example, cwd),
);

test.each(links)('a playground link shows the matches that it did: $state.pattern', ({ fragment, matches }) => {
  const { subjects } = evaluate(decodeLink(fragment));
  const shown = subjects.flatMap(({ text, matches }) => matches.map(({ start, end }) => text.slice(start, end)));
  expect(shown).toEqual(matches);
});
