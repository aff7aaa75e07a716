/** Looks up words that lie in UTF-8 bytes, ignoring the case of ASCII letters, without making strings of them. */
import { bytesOf, isLetter, LOWER_CASE_BIT } from './ascii.js';

interface Entry<Meaning> {
  readonly word: Uint8Array;
  readonly meaning: Meaning;
  readonly next: Entry<Meaning> | undefined;
}

const BUCKETS = 512;

export class WordTable<Meaning> {
  private readonly buckets = new Array<Entry<Meaning> | undefined>(BUCKETS).fill(undefined);

  /** @param meanings Each with its words in lower case, separated by spaces. Of two entries for a word, the later wins. */
  constructor(meanings: Iterable<readonly [words: string, meaning: Meaning]>) {
    for (const [words, meaning] of meanings) {
      for (const word of words.split(' ').map(bytesOf)) {
        const bucket = bucketOf(word, 0, word.length);
        this.buckets[bucket] = { word, meaning, next: this.buckets[bucket] };
      }
    }
  }

  get(bytes: Uint8Array, start: number, end: number): Meaning | undefined {
    for (let entry = this.buckets[bucketOf(bytes, start, end)]; entry !== undefined; entry = entry.next) {
      const { word } = entry;
      if (word.length !== end - start) continue;
      let at = 0;
      while (at < word.length && word[at] === lowerCase(bytes[start + at])) at++;
      if (at === word.length) return entry.meaning;
    }
    return undefined;
  }

  getText(text: string): Meaning | undefined {
    const bytes = bytesOf(text);
    return this.get(bytes, 0, bytes.length);
  }
}

function lowerCase(byte: number): number {
  return isLetter(byte) ? byte | LOWER_CASE_BIT : byte;
}

function bucketOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (31 * hash + (bytes[at] | LOWER_CASE_BIT)) & (BUCKETS - 1);
  return hash;
}
