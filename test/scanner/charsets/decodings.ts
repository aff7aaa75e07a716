/** How bytes decode here and on the JDK, which FactsOracle.java asks. */
import { createHash } from 'node:crypto';
import { MalformedInputException } from '../../../scanner/base/errors.js';
import { ChunkDecoder } from '../../../scanner/charsets/chunk-decoder.js';
import type { OnMalformed } from '../../../scanner/charsets/decoder.js';
import { TextWindow } from '../../../scanner/text/window.js';
import { LEFT_OUT } from '../../../scripts/charsets/left-out.js';
import { Random } from '../../fuzz/random.js';
import { Oracle, skipReason } from '../../jdk/oracle.js';
import { everySequence, inRandomChunks, randomInputs } from './samples.js';

/** A charset's name and aliases, and whether it has sequences of more than one byte. */
export type Charset = [names: string[], isMultiByte: boolean];

/** The text with replacements, and the offset of the first malformed byte or -1. */
export type Decoding = [text: string, malformedAt: number];

function decode(chunks: readonly Uint8Array[], charset: string, onMalformed: OnMalformed): string {
  const window = new TextWindow();
  const decoder = new ChunkDecoder(window, charset, onMalformed);
  for (const chunk of chunks) decoder.write(chunk);
  decoder.end();
  return window.slice(0, window.length);
}

export function decodeInChunks(bytes: Uint8Array, charset: string, random: Random): Decoding {
  const chunks = inRandomChunks(bytes, random);
  const text = decode(chunks, charset, 'replace');
  try {
    if (text.includes('\ufffd')) decode(chunks, charset, 'error');
    return [text, -1];
  } catch (error) {
    if (error instanceof MalformedInputException) return [text, error.byteOffset];
    throw error;
  }
}

/** The inputs whose digest is recorded. */
export function recordedInputs([[name], isMultiByte]: Charset): Buffer[] {
  return [...everySequence(name, isMultiByte), ...randomInputs(new Random(1), isMultiByte ? 50 : 20)];
}

export function digestOf(decodings: readonly Decoding[]): string {
  const hash = createHash('sha256');
  for (const [text, offset] of decodings) hash.update(`${offset} ${text.length} `).update(text, 'utf16le');
  return hash.digest('base64');
}

/** Takes a JVM of its own, since it loads every charset, and x-Big5-Solaris adds seven characters to the JDK's Big5. */
export async function askCharsets(): Promise<Charset[]> {
  const facts = new Oracle(new URL('../FactsOracle.java', import.meta.url));
  const [line] = await facts.ask([['charsets']]).finally(() => facts.close());
  return JSON.parse(line).filter(([[name]]: Charset) => !LEFT_OUT.includes(name));
}

/** The oracle gives up on a question after a second, so no input may be much over half a megabyte. */
async function ask<Answer>(facts: Oracle, questions: readonly unknown[][]): Promise<Answer[]> {
  return (await facts.ask(questions)).map((line) => {
    if (skipReason(line) !== null) throw new Error(`The JDK gave no answer for ${questions[0][1]}: ${line}`);
    return JSON.parse(line);
  });
}

export function askDecodings(facts: Oracle, charset: string, inputs: readonly Buffer[]): Promise<Decoding[]> {
  return ask(
    facts,
    inputs.map((bytes) => ['decode', charset, bytes.toString('hex')]),
  );
}

/** The bytes of every character that the JDK can write in the charset, a plane at a time. */
export async function askRepertoire(facts: Oracle, charset: string, isMultiByte: boolean): Promise<Buffer[]> {
  const planes = Array.from({ length: isMultiByte ? 17 : 1 }, (_, plane) => ['repertoire', charset, plane]);
  return (await ask<[string]>(facts, planes))
    .map(([hex]) => Buffer.from(hex, 'hex'))
    .filter(({ length }) => length > 0);
}
