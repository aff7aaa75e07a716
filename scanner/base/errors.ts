/** The exceptions that scanning adds, under Java's names and in Java's hierarchy. */
import { IllegalArgumentException } from '../../engine/internal.js';

/** The input holds no further token or line, or the pattern to skip is not there. */
export class NoSuchElementException extends Error {
  override name = 'NoSuchElementException';
}

/** The next token is not of the form or range asked for. It stays unread. */
export class InputMismatchException extends NoSuchElementException {
  override name = 'InputMismatchException';
}

/** Thrown by `remove()`, which a scanner does not support. */
export class UnsupportedOperationException extends Error {
  override name = 'UnsupportedOperationException';
}

/** A source could not be opened or read. `cause` holds the host's error, if there was one. */
export class IOException extends Error {
  override name = 'IOException';
}

/** A file is missing, is a directory, or may not be read. The message names it. */
export class FileNotFoundException extends IOException {
  override name = 'FileNotFoundException';
}

/** Bytes are not valid in the charset that they were read as. */
export class CharacterCodingException extends IOException {
  override name = 'CharacterCodingException';
}

/** The input has bytes that its charset does not allow. All text before them has been delivered. */
export class MalformedInputException extends CharacterCodingException {
  override name = 'MalformedInputException';
  /** The charset that the bytes were read as. */
  readonly charset: string;
  /** Where the malformed bytes begin, counted from the start of the source. */
  readonly byteOffset: number;

  constructor(charset: string, byteOffset: number) {
    super(
      `The input is not valid ${charset} at byte offset ${byteOffset}. ` +
        "Name the charset that it is in, such as 'windows-1252', or pass onMalformed: 'replace'.",
    );
    this.charset = charset;
    this.byteOffset = byteOffset;
  }
}

/** No charset has that name, here or in the host's `TextDecoder`. */
export class UnsupportedCharsetException extends IllegalArgumentException {
  override name = 'UnsupportedCharsetException';
  readonly #charsetName: string;

  constructor(charsetName: string);
  /** @internal */
  constructor(charsetName: string, advice: string);
  constructor(charsetName: string, advice = '') {
    super(`Unsupported charset: '${charsetName}'${advice === '' ? '' : `. ${advice}`}`);
    this.#charsetName = charsetName;
  }

  /** The name that was asked for. */
  getCharsetName(): string {
    return this.#charsetName;
  }
}
