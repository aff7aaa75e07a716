/** Part of `npm run record`: asks JDK 25 about Scanner and charsets, and writes its answers to fixtures/. */

import { Random } from '../fuzz/random.js';
import { someScript } from '../fuzz/scanner/generate.js';
import { Oracle, skipReason } from '../jdk/oracle.js';
import { askCharsets, askDecodings, type Charset, digestOf, recordedInputs } from './charsets/decodings.js';
import { EXAMPLES, writeRecords } from './records.js';
import { WRITTEN_SCRIPTS } from './written-scripts.js';

type Question = readonly unknown[];

const GENERATED_SCRIPTS = 500;
const SAMPLES_PER_CHARSET = 120;

/** Pieces of valid and malformed input in hexadecimal, for charsets whose name starts so. */
const PIECES: Record<string, string> = {
  'UTF-8':
    '41 0a 7f 80 8f 90 9f a0 bf c0 c1 c2 df e0 e1 ed ef f0 f1 f4 f5 ff efbbbf c3a9 e282ac f09f9880 eda080 efbfbd',
  'UTF-16': 'feff fffe 0041 4100 d83d 3dd8 de00 00de d83dde00 3dd800de fffd 00 d8',
  'UTF-32':
    '0000feff fffe0000 00000041 41000000 0001f600 00f60100 0000d83d 0000de00 3dd80000 00110000 ffffffff 00 fffe',
};

const random = new Random(1);

async function answers<Answer>(oracle: Oracle, questions: readonly Question[]): Promise<[Question, Answer][]> {
  const lines = await oracle.ask(questions);
  return lines.flatMap((line, index) => (skipReason(line) === null ? [[questions[index], JSON.parse(line)]] : []));
}

async function record(name: string, oracle: Oracle, questions: readonly Question[]): Promise<void> {
  const records = await answers(oracle, questions);
  writeRecords(name, records);
  console.log(`scanner ${name}: recorded ${records.length} of ${questions.length}`);
}

/** Many inputs under the name of a UTF, and a few under each alias. */
function decodings([names]: Charset): Question[] {
  const pieces = Object.entries(PIECES).find(([family]) => names[0].includes(family))?.[1];
  if (pieces === undefined) return [];
  return names.flatMap((name, index) => {
    const count = index > 0 ? 8 : SAMPLES_PER_CHARSET * (name === 'UTF-8' ? 8 : 1);
    return random.list(count, count, () => ['decode', name, random.text(pieces.split(' '), 0, 5)]);
  });
}

const scanner = new Oracle(new URL('../fuzz/scanner/ScannerOracle.java', import.meta.url));
const facts = new Oracle(new URL('./FactsOracle.java', import.meta.url));
const twins = new Oracle(new URL('../examples/scanner/Twins.java', import.meta.url));
try {
  await record('written', scanner, WRITTEN_SCRIPTS);
  await record(
    'generated',
    scanner,
    random.list(GENERATED_SCRIPTS, GENERATED_SCRIPTS, () => someScript(random)),
  );
  await record('methods', facts, [['methods']]);
  const charsets = await askCharsets();
  await record('charsets', facts, charsets.flatMap(decodings));
  const digests: [Charset, string][] = [];
  for (const charset of charsets) {
    digests.push([charset, digestOf(await askDecodings(facts, charset[0][0], recordedInputs(charset)))]);
  }
  writeRecords('charset-digests', digests);
  await record(
    'examples',
    twins,
    EXAMPLES.map((name) => [name]),
  );
} finally {
  for (const oracle of [scanner, facts, twins]) oracle.close();
}
