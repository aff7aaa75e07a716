/**
 * A host hashes every identifier of a module as it imports it, and that is an eighth of the time. So parameters and
 * local variables get short names. Functions and classes keep theirs, for stack traces, profiles and `constructor.name`.
 */
import { transform } from 'esbuild';

/** esbuild renames nothing that a direct `eval` can see, which at the top level is just the names to keep. */
const PIN = 'eval(0);\n';

export async function shortenLocals(code: string): Promise<string> {
  const shortened = await transform(code + PIN, { minifyIdentifiers: true, logLevel: 'error' });
  if (!shortened.code.endsWith(PIN)) throw new Error('esbuild has moved the statement that pins the top-level names');
  return shortened.code.slice(0, -PIN.length);
}
