/** This library, through its public API only. */
import type { Scanner } from 'kopi-regex';
import type { Engine, Job, Run } from './job.js';
import { sink } from './job.js';
import { matcherModels } from './matcher-models.js';

/** The engine keeps the latest string longer than this in its memory, and does not copy it a second time. */
const REMEMBERED_LENGTH = 256;

export async function kopi(tier?: 'interpreter'): Promise<Engine> {
  // Scanner has no tier option, so the interpreter is measured as on a host without WebAssembly.
  if (tier === 'interpreter') Reflect.deleteProperty(globalThis, 'WebAssembly');
  const { Pattern, Scanner } = await import('kopi-regex');
  const { fileSource } = await import('kopi-regex/node');

  const options = tier && { tier };
  const bitsOf = (flags: string): number =>
    (flags.includes('i') ? Pattern.CASE_INSENSITIVE : 0) |
    (flags.includes('m') ? Pattern.MULTILINE : 0) |
    (flags.includes('u') ? Pattern.UNICODE_CASE | Pattern.UNICODE_CHARACTER_CLASS : 0);

  // Searching another long string first makes every run pay for the copy, as a first search of a text does.
  const decoy = 'x'.repeat(REMEMBERED_LENGTH + 1);
  const decoyPattern = Pattern.compile('x', 0, options);
  const forgetText = (text: string): void => {
    if (text.length > REMEMBERED_LENGTH) decoyPattern.matcher(decoy).find();
  };

  const scanning =
    (read: (scanner: Scanner) => number) =>
    ({ file, pattern }: Job): Run => {
      const delimiter = pattern && Pattern.compile(pattern, 0, options);
      return () => {
        const scanner = new Scanner(fileSource(file)).useLocale('en-US');
        if (delimiter) scanner.useDelimiter(delimiter);
        const count = read(scanner);
        scanner.close();
        return count;
      };
    };

  return {
    ...matcherModels((pattern, flags) => Pattern.compile(pattern, bitsOf(flags), options), forgetText),
    next: scanning((scanner) => {
      let count = 0;
      for (; scanner.hasNext(); count++) sink.string(scanner.next());
      return count;
    }),
    nextLine: scanning((scanner) => {
      let count = 0;
      for (; scanner.hasNextLine(); count++) sink.string(scanner.nextLine());
      return count;
    }),
    nextInt: scanning((scanner) => {
      let count = 0;
      for (; scanner.hasNextInt(); count++) sink.number(scanner.nextInt());
      return count;
    }),
    nextDouble: scanning((scanner) => {
      let count = 0;
      for (; scanner.hasNextDouble(); count++) sink.number(scanner.nextDouble());
      return count;
    }),
  };
}
