/** Work on hundreds of patterns: as a set, and each by itself. */
import type { Data } from './data.js';
import { agentRules, messageRules, type RuleList, secretRules } from './rule-lists.js';
import type { Model, Workload } from './workload.js';

function workloadOf(model: Model, verb: string, { name, rules, lines }: RuleList, lineCount = lines.length): Workload {
  return {
    name: `${verb}${name}, ${rules.length} rules`,
    model,
    pattern: rules.join('\n'),
    text: `${lines.slice(0, lineCount).join('\n')}\n`,
  };
}

/** A loop over the longest lists is slow, so they get an even sample of their lines: 300,000 searches or so. */
function sampled(list: RuleList): RuleList {
  const step = Math.ceil((list.rules.length * list.lines.length) / 400_000);
  return { ...list, lines: list.lines.filter((_, index) => index % step === 0) };
}

export const setSearches = ({ ruleLists, applicationLog, prose }: Data): Workload[] => [
  ...ruleLists.map((list) => workloadOf('rules-first', 'first: ', sampled(list))),
  ...ruleLists.map((list) => workloadOf('rules-all', 'findAll: ', sampled(list))),
  workloadOf('rules-scan', 'findAll: ', secretRules('secrets in a whole log', applicationLog)),
  workloadOf('rules-scan', 'findAll: ', secretRules('secrets in whole prose', prose.slice(0, 400_000))),
];

export const setMemberships = ({ ruleLists, applicationLog }: Data): Workload[] =>
  [...ruleLists, secretRules('secrets', applicationLog)].map((list) => workloadOf('rules-matching', '', sampled(list)));

export const coldSets = ({ ruleLists }: Data): Workload[] =>
  ruleLists.map((list) => workloadOf('rules-cold', '300 lines: ', list, 300));

/** Each pattern is used too seldom to be plainly worth compiling, and too often to be plainly not. */
export function lukewarmPatterns({ ruleLists: [longest, second], applicationLog }: Data): Workload[] {
  const uses: [RuleList, number][] = [
    [messageRules(800, 10), 10],
    [messageRules(400, 100), 100],
    [messageRules(200, 1000), 1000],
    [agentRules(500, 30), 30],
    [agentRules(300, 300), 300],
    [secretRules('secrets', applicationLog), 300],
    [longest, 100],
    [second, 500],
  ];
  return uses.map(([list, count]) => workloadOf('lukewarm', `${count} uses: `, list, count));
}
