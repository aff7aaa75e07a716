/** The texts that suites search: those of a folder of real data, or synthetic ones in their place. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { agentRules, messageRules, type RuleList } from './rule-lists.js';
import { applicationLog, prose, systemLog, webLog } from './synthetic.js';
import type { Model, Workload } from './workload.js';

export interface Data {
  kind: 'real' | 'synthetic';
  logs: Omit<Workload, 'model'>[];
  rebar: Workload[];
  /** rebar's date tokeniser. */
  datePattern?: string;
  /** The first is the longest. */
  ruleLists: RuleList[];
  webLog: string;
  systemLog: string;
  applicationLog: string;
  prose: string;
}

interface LogFormat {
  file: string;
  pattern: string;
  matched: number;
}

interface RebarCase {
  name: string;
  model: Model;
  pattern: string;
  caseInsensitive: boolean;
  unicode: boolean;
  haystack: { text: string } | { file: string; firstLines?: number };
  count: number;
}

const syntheticRuleLists = (): RuleList[] => [agentRules(600, 600), messageRules(100, 2000), messageRules(400, 1000)];

/** Reads a folder that holds logs/formats.json and rebar/cases.json, with the files they name, and perhaps sets/. */
export function realData(folder: string): Data {
  const read = (...path: string[]): string => readFileSync(join(folder, ...path), 'utf8');
  const haystackOf = ({ haystack }: RebarCase): string => {
    if ('text' in haystack) return haystack.text;
    const lines = read('rebar', haystack.file).split(/(?<=\n)/);
    return lines.slice(0, haystack.firstLines).join('');
  };
  const has = (...path: string[]): boolean => existsSync(join(folder, ...path));
  const ruleList = (name: string, text: string): RuleList => ({
    name,
    rules: read('sets', `${name}.patterns`).trimEnd().split('\n'),
    lines: text.trimEnd().split(/\r?\n/),
  });
  const formats: LogFormat[] = JSON.parse(read('logs', 'formats.json'));
  const cases: RebarCase[] = JSON.parse(read('rebar', 'cases.json'));
  return {
    kind: 'real',
    logs: formats.map(({ file, pattern, matched }) => ({
      name: file,
      pattern,
      text: read('logs', file),
      count: matched,
    })),
    rebar: cases.map((each) => ({
      ...each,
      flags: (each.caseInsensitive ? 'i' : '') + (each.unicode ? 'u' : ''),
      text: haystackOf(each),
    })),
    datePattern: has('rebar', 'date.pattern') ? read('rebar', 'date.pattern').trimEnd() : undefined,
    ruleLists: has('sets')
      ? [
          ruleList('devices', read('sets', 'devices.txt')),
          ...['Android', 'Hadoop', 'Linux'].map((name) => ruleList(name, read('logs', `${name}_2k.log`))),
        ]
      : syntheticRuleLists(),
    webLog: read('logs', 'access.log'),
    systemLog: read('logs', 'Linux_2k.log') + read('logs', 'OpenSSH_2k.log'),
    applicationLog: read('logs', 'Hadoop_2k.log'),
    prose: read('rebar', 'en-sampled.txt'),
  };
}

export function syntheticData(): Data {
  const texts = { webLog: webLog(), systemLog: systemLog(), applicationLog: applicationLog(), prose: prose() };
  const logs = [
    {
      name: 'synthetic web log',
      pattern: String.raw`^(?<ip>[\d.]+) \[(?<at>[^\]]*)\] "(?<verb>\w+) (?<url>[^"]*)" (?<code>\d+) (?<size>\d+) "(?<from>.*?)" "(?<by>.*)"$`,
      text: texts.webLog,
    },
    {
      name: 'synthetic system log',
      pattern: String.raw`^(?<at>\S+) (?<node>\w+) (?<program>[a-z]+)\[(?<id>\d+)\]: (?<message>.*)$`,
      text: texts.systemLog,
    },
    {
      name: 'synthetic application log',
      pattern: String.raw`^(?<day>[\d-]{10})T(?<at>[\d:.]+)Z (?<level>DEBUG|INFO|WARN|ERROR) \((?<thread>.+?)\) (?<logger>\w+(?:\.\w+)*) - (?<message>.*)$`,
      text: texts.applicationLog,
    },
  ];
  return { kind: 'synthetic', logs, rebar: [], ruleLists: syntheticRuleLists(), ...texts };
}
