/** What the package exports of scanner/. */
export { AsyncScanner } from './async-scanner.js';
export {
  CharacterCodingException,
  FileNotFoundException,
  InputMismatchException,
  IOException,
  MalformedInputException,
  NoSuchElementException,
  UnsupportedCharsetException,
  UnsupportedOperationException,
} from './base/errors.js';
export type { AsyncScannerOptions, ScannerOptions } from './base/options.js';
export { BigDecimal } from './numbers/index.js';
export { Scanner } from './scanner.js';
export type { AsyncScannerSource, ByteSource, ScannerSource } from './sources/source.js';
