/** The same four fields read in two ways: as tokens between delimiters, and as the groups of one match. */
import { Scanner } from 'kopi-regex';

const input = '1 fish 2 fish red fish blue fish';

const byDelimiter = new Scanner(input).useDelimiter('\\s*fish\\s*');
console.log(`sum ${byDelimiter.nextInt() + byDelimiter.nextInt()}`);
console.log(`colours ${byDelimiter.next()} and ${byDelimiter.next()}`);

const byPattern = new Scanner(input);
byPattern.findInLine('(\\d+) fish (\\d+) fish (\\w+) fish (\\w+)');
const match = byPattern.match();
for (let group = 1; group <= match.groupCount(); group++) {
  console.log(`group ${group} at ${match.start(group)}: ${match.group(group)}`);
}
