/**
 * Adds the table of Unicode character names, which `\N{…}` needs in a browser or a bundle. Import it once, before such
 * a pattern is compiled. Node finds the table by itself.
 *
 * ```ts
 * import 'kopi-regex/unicode-names';
 * ```
 *
 * @module
 */
import { provideNameTable } from './names.js';
import table from './unicode-names.json' with { type: 'json' };

provideNameTable(table);
