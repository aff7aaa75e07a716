/** What the page shows before anything is typed. All of it is made up. */
import type { State } from './link.js';

const shared = {
  flags: '',
  scope: 'lines',
  text: [
    '2025-03-09 14:02:55 INFO order 66 shipped',
    '2025-03-09 14:03:10 WARN order 67 is late',
    '2025-03-09 14:03:4 ERROR order 68 was lost',
  ].join('\n'),
  replacement: '',
  definitions: '',
} as const;

export const EXAMPLES: Record<State['syntax'], State> = {
  regex: {
    ...shared,
    syntax: 'regex',
    pattern: String.raw`^(?<day>\S++) (?<time>\d\d:\d\d:\d\d) (?<level>\p{Upper}+) order (?<id>\d+)`,
    replacement: `[\${level}] #\${id}`,
  },
  grok: {
    ...shared,
    syntax: 'grok',
    pattern: '^%{TIMESTAMP_ISO8601:at} %{LOGLEVEL:level} %{ORDER} %{GREEDYDATA:event}',
    text: shared.text.replace('14:03:4 ERROR order 68', '14:03:41 ERROR order six'),
    definitions: 'ORDER order %{INT:id:int}',
  },
};
