/**
 * The JDK's other charsets. No import leads from here to their tables, so no bundle holds them unasked: Node reads them
 * from disk at the first use, and elsewhere `kopi-regex/charsets` hands them over.
 */
import { lazy } from '../../engine/internal.js';
import type { OpenDecoder } from './decoder.js';
import { TableDecoder } from './table-decoder.js';
import type { CharsetTables } from './table-format.js';
import { unpackTransducer } from './transducer.js';

/** Lies beside this module in the source, and beside the bundled code in the package. */
const TABLES_FILE = './charset-tables.json';

/** By each name and alias in lower case. Undefined until the tables are looked for, and null if they were not found. */
let legacyCharsets: Map<string, OpenDecoder> | null | undefined;

export function provideCharsetTables(tables: CharsetTables): void {
  legacyCharsets = new Map();
  for (const [spacedNames, starts] of Object.entries(tables.charsets)) {
    const names = spacedNames.split(' ');
    const transducer = lazy(() => unpackTransducer(names[0], starts, tables));
    const open: OpenDecoder = (onMalformed) => new TableDecoder(transducer(), onMalformed);
    for (const name of names) legacyCharsets.set(name.toLowerCase(), open);
  }
}

/** False in a browser or a bundle that has not imported them. */
export function hasCharsetTables(): boolean {
  if (legacyCharsets === undefined) {
    try {
      provideCharsetTables(globalThis.process.getBuiltinModule('module').createRequire(import.meta.url)(TABLES_FILE));
    } catch {
      legacyCharsets = null;
    }
  }
  return legacyCharsets !== null;
}

/** @internal */
export function legacyCharset(name: string): OpenDecoder | undefined {
  return hasCharsetTables() ? legacyCharsets?.get(name.toLowerCase()) : undefined;
}
