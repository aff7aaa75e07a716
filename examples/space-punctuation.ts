/** Spaces out punctuation, except inside protected abbreviations. Run: npx tsx examples/space-punctuation.ts */
import { Matcher, Pattern, StringBuilder } from 'kopi-regex';

const PROTECTED = ['e.g.', 'i.e.', 'U.S.', 'Ph.D.', 'US$'].map((word) => Pattern.quote(word)).join('|');
const token = Pattern.compile(String.raw`\b(?:${PROTECTED})|\h*+(?<mark>[\p{Punct}\p{IsPunctuation}])\h*+`);

function spaceOut(text: string): string {
  const matcher = token.matcher(text);
  const result = new StringBuilder();
  let previousMarkEnd = 0;
  while (matcher.find()) {
    const mark = matcher.group('mark');
    // A match that is passed over is copied, with the text around it, by the next append.
    if (mark === null) continue;
    const before = matcher.start() === previousMarkEnd ? '' : ' ';
    matcher.appendReplacement(result, Matcher.quoteReplacement(`${before}${mark} `));
    previousMarkEnd = matcher.end();
  }
  matcher.appendTail(result);
  return result.toString().trim();
}

for (const line of [
  'Hello,world!Is this(really)it?',
  'Some fruit,e.g. apples,grows in the U.S.;most does not.',
  'A Ph.D. costs US$90,i.e. $90...',
  '¿Qué?«Nada»',
]) {
  console.log(spaceOut(line));
}
