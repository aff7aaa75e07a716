/** All that the log tool and the command may use of the scanner. None of it is a promise to users. */
export { CHUNK_LENGTH } from './base/constants.js';
export { FileNotFoundException, IOException } from './base/errors.js';
export { warnOnce } from './base/host.js';
export { type ByteOrderMark, byteOrderMarkOf, mayBecomeMark } from './charsets/byte-order-mark.js';
export { createDecoder } from './charsets/charsets.js';
export { decodeAll, Utf8Transcoder } from './charsets/chunk-decoder.js';
export { writeCodePoint } from './charsets/decoder.js';
export { wellFormedLength } from './charsets/utf8.js';
export { PushScanner } from './core/push-scanner.js';
export { languageTag, Mismatch, NumberGrammar, plainInteger } from './numbers/index.js';
export { type AsyncChunkReader, openAsyncChunks } from './sources/async-chunks.js';
export { type Chunk, chunkOf, isBytes } from './sources/chunks.js';
export { asciiPrefixLength } from './text/units.js';
