/** What people search long texts for. */
import type { Data } from './data.js';
import type { Workload } from './workload.js';

const { raw } = String;

export function everydaySearches({ webLog, systemLog, applicationLog, prose }: Data): Workload[] {
  const searches: [name: string, model: 'strings' | 'fields', pattern: string, text: string, flags?: string][] = [
    ['IPv4 addresses', 'strings', raw`\b\d{1,3}(?:\.\d{1,3}){3}\b`, systemLog],
    ['e-mail addresses', 'strings', raw`[\w.+-]+@[\w-]+(?:\.[\w-]+)+`, webLog],
    ['URLs', 'strings', raw`https?://[^\s"]+`, webLog],
    ['job ids', 'strings', raw`\b[a-z]+_\d+_\d+\w*`, applicationLog],
    ['key=value pairs', 'fields', raw`(\w+)=(\S*)`, systemLog],
    ['times of day', 'fields', raw`(\d\d):(\d\d):(\d\d)`, applicationLog],
    ['lines that report trouble', 'strings', '^.*(?:fail|refused|timeout).*$', systemLog, 'im'],
    ['word suffixes', 'strings', raw`\b[a-z]+(?:ing|tion|ly)\b`, prose],
    ['capitalised pairs', 'strings', '[A-Z][a-z]+ [A-Z][a-z]+', prose],
    ['lookbehind: error statuses', 'strings', raw`(?<=" )[45]\d\d(?= )`, webLog],
    ['lookahead: last words of questions', 'strings', raw`[A-Za-z]+(?=\?)`, prose],
    ['backreference: doubled words', 'strings', raw`\b([A-Za-z]+) \1\b`, prose],
  ];
  return searches.map(([name, model, pattern, text, flags]) => ({ name, model, pattern, text, flags }));
}
