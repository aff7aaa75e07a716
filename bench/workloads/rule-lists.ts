/** Made-up lists of rules, each with a text for it. */
import { Random } from './random.js';

export interface RuleList {
  name: string;
  rules: string[];
  lines: string[];
}

/** A rule, and a maker of text that it matches. */
type Template = [rule: string, example: () => string];

const { raw } = String;

/**
 * The lines are drawn from the first hundred rules, and one in five is for no rule. So a longer list has the same
 * lines as a shorter one, and differs only in the rules that do not match. Those hundred are spread through it.
 */
function listOf(
  name: string,
  size: number,
  lineCount: number,
  makeTemplate: (random: Random) => Template,
  makeLine: (random: Random, example: string) => string,
): RuleList {
  const random = new Random();
  const used = Array.from({ length: Math.min(size, 100) }, () => makeTemplate(random));
  const lines = Array.from({ length: lineCount }, () =>
    makeLine(random, random.below(5) === 0 ? random.words(3, 6, ' ') : used[random.below(used.length)][1]()),
  );
  const rules = used.map(([rule]) => rule);
  while (rules.length < size) rules.splice(random.below(rules.length), 0, makeTemplate(random)[0]);
  return { name, rules, lines };
}

function messageTemplate(r: Random): Template {
  const fields: Template[] = [
    [raw`(\d+)`, () => String(r.below(1e5))],
    [raw`(\S+)`, () => `/${r.words(1, 3, '/')}`],
    ['(.*?)', () => r.words(1, 2, ' ')],
    [raw`(\d+(?:\.\d+){3})`, () => r.address()],
    ['0x([0-9a-f]+)', () => `0x${r.hex(8)}`],
  ];
  const parts = r.several(1, 3, () => `${r.words(2, 3, ' ')}${r.pick([' ', ': ', '='])}`);
  const values = parts.map(() => fields[r.below(fields.length)]);
  const spell = (value: (field: Template) => string): string =>
    parts.map((part, i) => part + value(values[i])).join(' ');
  return [(r.below(10) === 0 ? '(?i)' : '') + spell(([rule]) => rule), () => spell(([, example]) => example())];
}

/** Rules that classify log messages: words, with fields between them. */
export const messageRules = (size: number, lineCount: number): RuleList =>
  listOf(
    'synthetic messages',
    size,
    lineCount,
    messageTemplate,
    (r, example) => `${r.instant()} node${r.below(40)} ${example}`,
  );

function agentTemplate(r: Random): Template {
  const brand = (): string => r.pick('ABCDKLMNSTVXZ') + r.word() + r.word();
  const [name, other, code] = [brand(), brand(), r.characters('ABCDEFGHKMNPRSTX', 3)];
  const templates: Template[] = [
    [raw`; *(${name}[ _-]?[^;/]+) Build`, () => `; ${name} ${r.below(99)} Build`],
    [raw`\b(${name}|${other})/(\d+)\.(\d+)`, () => `${other}/${r.below(30)}.${r.below(9)}`],
    [raw`(?i); *(?:${name} )?(${code}-?\d{3,4}[a-z]?)[;)]`, () => `; ${code}-${100 + r.below(900)};`],
    [raw`^.{0,100}(?:Phone|Tablet).{0,100}${name}`, () => `Tablet; ${name}`],
    [raw`([A-Z]{2})[${code}]\d{${3 + r.below(4)}}[${code}]`, () => `QW${code[0]}${1000 + r.below(9000)}${code[1]}`],
  ];
  // The last has no literal to look for, which is rare in real lists.
  return templates[r.below(50) === 0 ? 4 : r.below(4)];
}

/** Rules that tell devices by their user agents: optional parts, alternatives, and some with no literal. */
export const agentRules = (size: number, lineCount: number): RuleList =>
  listOf('synthetic agents', size, lineCount, agentTemplate, (r, example) => {
    return `Browser/5.0 (System ${r.below(15)}; en-gb ${example}) Engine/${r.below(600)}.1 (${r.words(2, 4, ', ')})`;
  });

const ALPHANUMERIC = 'ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz0123456789';

/** The vendors are made up, and the secrets are drawn at random. */
function secretTemplate(r: Random, kind: number): Template {
  const [vendor, length] = [r.word() + r.word(), 20 + 4 * r.below(8)];
  const prefix = r.characters('bcdfgjkpqvwxz', 3);
  const body = (): string => `FAKE${r.characters(ALPHANUMERIC, length - 4)}`;
  const templates: Template[] = [
    [raw`\b${prefix}_[A-Za-z0-9]{${length}}\b`, () => `${prefix}_${body()}`],
    [raw`${prefix}-(?:live|test)-[\w-]{16,${length}}`, () => `${prefix}-test-${body()}`],
    [
      raw`(?i)${vendor}[\w .-]{0,20}[=:] ?["']?([a-z0-9]{${length}})\b`,
      () => `${vendor.toUpperCase()}_KEY="${body()}"`,
    ],
    [raw`https://hooks\.${vendor}\.example/[A-Za-z0-9/]{20,}`, () => `https://hooks.${vendor}.example/${body()}`],
    [raw`\b[0-9a-f]{${length}}-${prefix}\d{1,2}\b`, () => `${'0'.repeat(length)}-${prefix}${r.below(99)}`],
    [raw`(?i)[\w.-]{0,30}?${vendor}[_-]?(?:secret|token) ?= ?(\S{12,})`, () => `my.${vendor}_token = ${body()}`],
  ];
  return templates[kind % templates.length];
}

/** A hundred rules of a secret scanner, and the text with a secret planted in about one line in a hundred. */
export function secretRules(name: string, text: string): RuleList {
  const random = new Random();
  const templates = Array.from({ length: 99 }, (_, kind) => secretTemplate(random, kind));
  const noLiteral = raw`\b[A-Z\d]{12}:[A-Za-z\d+/]{32}`;
  const plant = (line: string): string => `${line} ${templates[random.below(templates.length)][1]()}`;
  const lines = text.split(/\r?\n/).map((line) => (random.below(100) === 0 ? plant(line) : line));
  return { name, rules: [...templates.map(([rule]) => rule), noLiteral], lines };
}
