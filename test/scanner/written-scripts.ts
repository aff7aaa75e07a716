/** Calls whose answers Scanner's documentation would not lead you to expect. The answers are in fixtures/. */
import type { Script } from '../fuzz/scanner/run-script.js';

// biome-ignore format: one script a line
export const WRITTEN_SCRIPTS: readonly Script[] = [
  ['1,000 ١٢ 1,00', [['nextInt'], ['nextInt'], ['nextInt']]],
  ['\u22125', [['useLocale', 'sv-SE'], ['nextInt'], ['toString']]],
  ['0x1.8p1 0x1.8 1f', [['nextDouble'], ['nextDouble'], ['next'], ['nextDouble']]],
  ['1.00000017881393432617187499 1.50e3', [['nextFloat'], ['nextBigDecimal']]],
  [',a,,b,', [['useDelimiter', ','], ['tokens', 9]]],
  ['  x y', [['nextInt'], ['nextLine']]],
  ['ab ab', [['next'], ['skip', ' '], ['findWithinHorizon', '^ab', 0]]],
  ['😀x', [['findWithinHorizon', 'x', 2], ['findWithinHorizon', 'x', 3]]],
  ['abc', [['findWithinHorizon', 'a(?=bc)', 1], ['findWithinHorizon', 'b$', 1], ['findWithinHorizon', 'b', -1]]],
  ['a😀b', [['useDelimiter', ''], ['tokens', 9]]],
  ['a\r\nb\rc\x85d\u2028e\u2029\n\rf', Array(10).fill(['nextLine'])],
  ['\nab', [['findInLine', 'x*'], ['nextLine'], ['findInLine', 'x*'], ['findInLine', 'b']]],
  [' 128 ff', [['hasNextByte'], ['nextByte'], ['nextShort'], ['nextInt', 37], ['nextInt', 16], ['nextInt']]],
  ['1 2', [['hasNextInt'], ['useDelimiter', ','], ['nextInt'], ['next']]],
  ['10 ', [['hasNextInt', 16], ['hasNextLong', 1], ['hasNextBoolean'], ['nextInt', 10]]],
  ['ff 1', [['hasNextInt', 16], ['hasNextLong', 10], ['nextInt', 10]]],
  ['1 2 3', [['hasNextInt'], ['findAll', '\\d', 2], ['nextInt'], ['next']]],
  ['baab', [['findAll', 'a*', 9], ['hasNext']]],
  ['83,0 00', [['findAll', '(?<!\\d)\\d', 3, ['findAll', '\\d+', 1]]]],
  ['a b c', [['tokens', 2, ['useLocale', 'en-US']], ['tokens', 2, ['useLocale', 'de-DE']]]],
  ['1 1,5 1,5', [['useLocale', 'de-DE'], ['nextBigDecimal'], ['useLocale', 'en-US'], ['nextBigDecimal'], ['hasNextDouble'], ['nextBigDecimal']]],
  ['9', [['findAll', '\\R?', 3, ['tokens', 3, ['close']]]]],
  ['a b', [['findAll', 'x', 9], ['next']]],
  ['a b c', [['tokens', 3, ['hasNext']], ['next']]],
  ['a\nb', [['hasNextLine'], ['close'], ['nextLine'], ['nextLine']]],
  ['1 2', [['hasNextInt'], ['close'], ['nextInt'], ['hasNext'], ['tokens', 1], ['radix'], ['close'], ['remove']]],
  // A lookbehind whose length overflows depends on how much text follows it.
  ['bb\u{10400}\u{10400}\udc28\n', [['useDelimiter', ['(?<![^a]b+\u{10400})(?>[ab]+ab\u{10400}aa*+){0}\u{10400}', 0]], ['next'], ['next']]],
  ['a\u{10400}a\u{10400}a1', [['useDelimiter', ['b(?:\u{10400}a*)(?<!\u{10400})+|(?<=.\u{10400}+a)', 0]], ['tokens', 1]]],
];
