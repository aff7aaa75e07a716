/** SRT subtitles, one cue a search. Possessive quantifiers say that nothing read is ever given back. */
import { regex, Scanner } from 'kopi-regex';

const srt = `1
00:00:01,500 --> 00:00:04,000
Is the water hot?

2
00:00:04,250 --> 00:01:02,000
Not yet.
Grind the beans first.
`;

const cue = regex`(?x)
  (?<number>\d++) \R
  (?<from>[\d:,]++) \h++ --> \h++ (?<to>[\d:,]++) \R
  (?<text>(?:.++\R?+)++)`;

function milliseconds(time: string): number {
  const parts = new Scanner(time).useDelimiter('[:,]');
  return ((parts.nextInt() * 60 + parts.nextInt()) * 60 + parts.nextInt()) * 1000 + parts.nextInt();
}

const scanner = new Scanner(srt);
while (scanner.findWithinHorizon(cue, 0) !== null) {
  const match = scanner.match();
  const field = (name: string): string => match.group(name) ?? '';
  const duration = milliseconds(field('to')) - milliseconds(field('from'));
  console.log(`#${field('number')} for ${duration} ms: ${field('text').trim().replaceAll('\n', ' / ')}`);
}
