import { expect, test } from 'vitest';
import { regExp } from '../../bench/engines/regexp.js';
import { agentRules, messageRules, secretRules } from '../../bench/workloads/rule-lists.js';
import { shortStrings } from '../../bench/workloads/short.js';

const countOf = (workload) => regExp[workload.model]({ flags: '', ...workload })();

test('each test of short strings has strings that pass and strings that fail', () => {
  for (const workload of shortStrings().filter(({ model }) => model !== 'replace' && model !== 'split')) {
    const share = countOf(workload) / workload.text.trimEnd().split('\n').length;
    expect(share, workload.name).toBeGreaterThan(0.1);
    expect(share, workload.name).toBeLessThan(0.95);
  }
});

test.each([messageRules, agentRules])('a longer list has the same lines, and most of them match', (make) => {
  const { rules, lines } = make(300, 100);
  expect(rules).toHaveLength(300);
  expect(lines).toEqual(make(100, 100).lines);
  expect(countOf({ model: 'rules-first', pattern: rules.join('\n'), text: lines.join('\n') })).toBeGreaterThan(60);
});

test('every planted secret is found', () => {
  const { rules, lines } = secretRules('secrets', 'x\n'.repeat(3000));
  const planted = lines.filter((line) => line.length > 1);
  expect(planted.length).toBeGreaterThan(10);
  expect(countOf({ model: 'rules-first', pattern: rules.join('\n'), text: planted.join('\n') })).toBe(planted.length);
});
