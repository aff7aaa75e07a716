/** This library's Scanner on a file, which needs Node. */
import type { Scanner } from 'kopi-regex';
import { type Engine, type Job, type Run, sink } from './job.js';

export async function kopiScanner(): Promise<Engine> {
  const { Pattern, Scanner } = await import('kopi-regex');
  const { fileSource } = await import('kopi-regex/node');
  const scanning =
    (read: (scanner: Scanner) => number) =>
    ({ file, pattern }: Job): Run => {
      const delimiter = pattern && Pattern.compile(pattern);
      return () => {
        const scanner = new Scanner(fileSource(file)).useLocale('en-US');
        if (delimiter) scanner.useDelimiter(delimiter);
        const count = read(scanner);
        scanner.close();
        return count;
      };
    };

  return {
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
