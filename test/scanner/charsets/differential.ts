/**
 * Compares every charset with a live JDK 25: `npm run charsets:verify -- [--seed N] [--cases N]`. Each gets all the
 * characters that the JDK can write in it, every sequence of its layout, and random bytes, all in random chunks.
 */
import { parseArgs } from 'node:util';
import { Random } from '../../fuzz/random.js';
import { printable } from '../../jdk/case.js';
import { Oracle } from '../../jdk/oracle.js';
import { askCharsets, askDecodings, askRepertoire, type Decoding, decodeInChunks } from './decodings.js';
import { everySequence, randomInputs } from './samples.js';

const { values } = parseArgs({
  options: { seed: { type: 'string', default: String(Date.now() % 1e6) }, cases: { type: 'string', default: '2000' } },
});

/** A little of the text from the first unit in which it differs from `other`. */
function excerpt([text, malformedAt]: Decoding, [other]: Decoding): string {
  let at = 0;
  while (at < text.length && text[at] === other[at]) at++;
  return `${printable([text.slice(at, at + 8)])} at unit ${at}, first malformed byte ${malformedAt}`;
}

const random = new Random(Number(values.seed));
const facts = new Oracle(new URL('../FactsOracle.java', import.meta.url));
let [inputCount, differences] = [0, 0];
try {
  const charsets = await askCharsets();
  for (const [names, isMultiByte] of charsets) {
    const [name] = names;
    const inputs = [
      ...(await askRepertoire(facts, name, isMultiByte)),
      ...everySequence(name, isMultiByte),
      ...randomInputs(random, Number(values.cases) / (isMultiByte ? 1 : 20)),
    ];
    const answers = await askDecodings(facts, name, inputs);
    let shown = false;
    for (const [index, bytes] of inputs.entries()) {
      const [ours, theirs] = [decodeInChunks(bytes, names[index % names.length], random), answers[index]];
      inputCount++;
      if (ours[0] === theirs[0] && ours[1] === theirs[1]) continue;
      differences++;
      if (shown) continue;
      shown = true;
      console.log(
        `${name} ${bytes.toString('hex', 0, 48)}\n  JDK  ${excerpt(theirs, ours)}\n  ours ${excerpt(ours, theirs)}`,
      );
    }
  }
  console.log(`Seed ${values.seed}: ${charsets.length} charsets, ${inputCount} inputs, ${differences} differences.`);
} finally {
  facts.close();
}
process.exitCode = differences === 0 ? 0 : 1;
