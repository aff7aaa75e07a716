/**
 * Adds the tables of Java's legacy charsets, such as Shift_JIS, GBK and EBCDIC, to a browser or a bundle. Import it
 * once, before a scanner is given such a charset. Node finds the tables by itself.
 *
 * ```ts
 * import 'kopi-regex/charsets';
 * ```
 *
 * @module
 */
import tables from './charset-tables.json' with { type: 'json' };
import { provideCharsetTables } from './legacy.js';

provideCharsetTables(tables);
