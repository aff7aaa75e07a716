/** Numbers, words and quoted text. */
import { ACCENTED } from './letters.js';

const { raw } = String;

export function basics(): Record<string, string> {
  const quoted = (quote: string): string => raw`${quote}[^${quote}\\]*+(?:\\.[^${quote}\\]*+)*+${quote}`;
  return {
    INT: raw`[-+]?\d+`,
    POSINT: raw`\b[1-9]\d*+\b`,
    NONNEGINT: raw`\b\d++\b`,
    BASE10NUM: raw`(?<![-+.\d])[-+]?+(?:\d++(?:\.\d++)?+|\.\d++)`,
    NUMBER: '%{BASE10NUM}',
    BASE16NUM: raw`(?<!\h)[-+]?(?:0[xX])?\h+`,
    BASE16FLOAT: raw`(?<![.\h])(?:[-+]|(?<!\w)|(?=\.))(?:0[xX])?(?:\h++(?:\.\h*)?|\.\h++)\b`,
    WORD: raw`\b\w++\b`,
    NOTSPACE: raw`\S+`,
    SPACE: raw`\s*`,
    DATA: '.*?',
    GREEDYDATA: '.*',
    QUOTEDSTRING: raw`(?<!\\)(?:${['"', "'", '`'].map(quoted).join('|')})`,
    QS: '%{QUOTEDSTRING}',
    UUID: raw`\h{8}-\h{4}-\h{4}-\h{4}-\h{12}`,
    USERNAME: raw`[-.\w${ACCENTED}]+`,
    USER: '%{USERNAME}',
    LOGLEVEL:
      '(?i:alert|cri(?:t(?:ical)?)?|d(?:ebug|bg)|e(?:merg(?:ency)?|r(?:r(?:or)?)?)|f(?:atal|ine(?:r|st)?|tl)|' +
      'inf(?:o(?:rmation(?:al)?)?)?|notice|severe|tr(?:ace|c)|w(?:ar(?:n(?:ing)?)?|rn))(?![A-Za-z])',
  };
}
