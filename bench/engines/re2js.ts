/** re2js, with its matcher-free calls where only a yes or no is wanted. */
import { type Engine, neverSeen, separateStringsOf } from './job.js';
import { matcherModels } from './matcher-models.js';

export async function re2js(): Promise<Engine> {
  const { RE2JS } = await import('re2js');
  const compile = (pattern: string, flags: string) =>
    RE2JS.compile(
      pattern,
      (flags.includes('i') ? RE2JS.CASE_INSENSITIVE : 0) | (flags.includes('m') ? RE2JS.MULTILINE : 0),
    );
  return {
    ...matcherModels(compile),
    validate({ pattern, flags, text }) {
      const compiled = compile(pattern, flags);
      const lines = separateStringsOf(text);
      return () => lines.reduce((count, line) => count + Number(compiled.testExact(line)), 0);
    },
    compile:
      ({ pattern, flags, text }) =>
      () =>
        Number(compile(neverSeen(pattern), flags).test(text)),
  };
}
