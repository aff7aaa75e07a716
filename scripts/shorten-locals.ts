/**
 * A host hashes every identifier of a module as it imports it, and that is an eighth of the time. So parameters and
 * local variables get short names. Functions and classes keep theirs, for stack traces, profiles and `constructor.name`.
 */
import { transform } from 'esbuild';

/** esbuild renames nothing that a direct `eval` can see, which at the top level is just the names to keep. */
const PIN = 'eval(0);\n';
/** A class that refers to itself has a second name, which is the one that shows, and which only its body can see. */
const CLASS_WITH_INNER_NAME = /= class _\w+[^{]*\{/g;
const CLASS_PIN = /^ *static \{\s*eval\(0\);\s*\}\n/gm;

export async function shortenLocals(code: string): Promise<string> {
  const pinned = code.replace(CLASS_WITH_INNER_NAME, `$& static { ${PIN} }`) + PIN;
  const shortened = await transform(pinned, { minifyIdentifiers: true, logLevel: 'error' });
  const unpinned = shortened.code.replace(CLASS_PIN, '').slice(0, -PIN.length);
  if (unpinned.includes('eval(')) throw new Error('esbuild has moved a statement that pins names');
  return unpinned;
}
