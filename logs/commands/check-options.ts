/** Refuses, with the reason, options that are wrong or cannot work together. Nothing is read or written before. */

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { IllegalArgumentException } from '../../engine/internal.js';
import { createDecoder } from '../../scanner/internal.js';
import { shown } from '../base/quoting.js';
import { deferErrors, deferOpeningError } from '../base/stream-errors.js';
import { FIELD_TYPES } from '../fields/field.js';
import { TimeFormat } from '../fields/time/time-format.js';
import { zoneNamed } from '../fields/time/zone.js';
import { isPath, isSameFile, nameOf, regularFileOf } from '../input/identity.js';
import { descriptorOf, fileBehind } from '../output/sink.js';
import type { LogInput, LogOutput } from '../types/io.js';
import type { ExtractOptions, ParseOptions, TokenOptions } from '../types/options.js';

const MAX_JOBS = 256;
/** Offsets in a block must fit 31 bits, even once mending has tripled it. */
const LARGEST_MAX_RECORD = 1 << 29;

const RUN = [
  'encoding',
  'follow',
  'maxRecord',
  'maxSteps',
  'wordBoundary',
  'signal',
  'allOrNothing',
  'onProblem',
  'onProgress',
];
const RECORD = [...RUN, 'flags', 'grok', 'definitions', 'recordStart', 'jobs', 'byteRange'];
const TIME = ['timeFormat', 'zone', 'year'] as const;
const FIELD = ['types', 'locale', ...TIME, 'withSource', 'stripAnsi', 'shape', 'unmatched'];
const EXTRACTING = [...RECORD, ...FIELD, 'scan', 'regexpFile', 'withPattern'];
const ROWS = ['output', 'format', 'header', 'formulaGuard', 'color'];
const NAMES = {
  readFields: EXTRACTING,
  extract: [...EXTRACTING, ...ROWS],
  parse: [...RUN, 'recordStart', 'jobs', 'byteRange', ...FIELD, ...ROWS, 'as', 'layout', 'onFormat'],
  replace: [...RECORD, 'output'],
  tokens: [...RUN, 'output', 'delimiter', 'locale', 'json'],
};

/** Whether a word in backquotes, in a message, is the name of an option. */
export function isOptionName(word: string): boolean {
  return Object.values(NAMES).some((names) => names.includes(word));
}

const CONFLICTS = [
  ['scan', 'recordStart', 'a scan has no records'],
  ['scan', 'unmatched', 'a scan has no records'],
  ['scan', 'withSource', 'a scan has no records'],
  ['as', 'layout', 'each gives the format'],
  ['scan', 'jobs', 'where a match begins depends on all the matches before it'],
  ['scan', 'byteRange', 'where a match begins depends on all the matches before it'],
  ['follow', 'byteRange', 'a range has an end, and a followed file has none'],
] as const;

type Options = ExtractOptions & ParseOptions & TokenOptions;

export function checkOptions(caller: keyof typeof NAMES, inputs: readonly LogInput[], options: Options): void {
  // First, since a run that is refused must not leave a failing stream to end the process.
  inputs.forEach(deferErrors);
  [options.output, options.unmatched].forEach(deferOpeningError);
  for (const name of Object.keys(options)) {
    if (!NAMES[caller].includes(name)) refuse(`Unknown option ${name}: ${caller} takes ${NAMES[caller].join(', ')}`);
  }
  checkValues(options);
  checkTimeOptions(options, caller === 'parse');
  const isSet = (name: keyof Options): boolean => {
    const value = options[name];
    return value !== undefined && value !== false && !(name === 'jobs' && value === 1);
  };
  for (const [one, other, reason] of CONFLICTS) {
    if (isSet(one) && isSet(other)) refuse(`\`${one}\` cannot be used with \`${other}\`: ${reason}`);
  }
  if (options.byteRange !== undefined && (inputs.length !== 1 || !isPath(inputs[0]))) {
    refuse('`byteRange` needs exactly one file, given by its name');
  }
  checkNothingIsOverwritten(inputs, options);
}

function checkValues({ jobs, maxRecord, byteRange, format, shape, types = {}, encoding }: Options): void {
  checkWholeNumber('jobs', jobs, MAX_JOBS);
  checkWholeNumber('maxRecord', maxRecord, LARGEST_MAX_RECORD);
  if (byteRange !== undefined) {
    const { start, end = start } = byteRange;
    if (!Number.isSafeInteger(start) || !Number.isSafeInteger(end) || start < 0 || end < start) {
      refuse(`\`byteRange\` needs whole numbers with 0 <= start <= end, not ${start} and ${end}`);
    }
  }
  if (format !== undefined && !['jsonl', 'csv', 'tsv'].includes(format)) {
    refuse(`\`format\` must be jsonl, csv or tsv, not ${format}`);
  }
  if (shape !== undefined && shape !== 'logstash') refuse(`\`shape\` must be logstash, not ${shape}`);
  for (const [name, type] of Object.entries(types)) {
    if (FIELD_TYPES.includes(type)) continue;
    refuse(`\`types\` gives ${name} the type ${type}, but the types are ${FIELD_TYPES.join(', ')}`);
  }
  // Throws for an unknown name.
  if (encoding !== undefined) createDecoder(encoding);
}

function checkTimeOptions(options: Options, hasTime: boolean): void {
  const { timeFormat, zone, year, types = {} } = options;
  const given = TIME.find((name) => options[name] !== undefined);
  if (given !== undefined && !hasTime && !Object.values(types).includes('time')) {
    refuse(`\`${given}\` is for fields of the type time, and \`types\` gives none that type`);
  }
  checkWholeNumber('year', year, 9999);
  if (zone !== undefined && zoneNamed(zone) === undefined) {
    refuse(`\`zone\` must be UTC, an offset such as +02:00 or a region such as Europe/Paris, not ${shown(zone)}`);
  }
  if (timeFormat !== undefined && !new TimeFormat(timeFormat).isSufficient) {
    refuse('`timeFormat` gives neither a date nor an hour. It takes letters such as yyyy-MM-dd HH:mm:ss.');
  }
}

function checkWholeNumber(name: string, value: number | undefined, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= 1 && value <= most)) return;
  refuse(`\`${name}\` must be a whole number from 1 to ${most}, not ${value}`);
}

function checkNothingIsOverwritten(inputs: readonly LogInput[], options: Options): void {
  refuseOverwriting(options, 'the input', inputs);
  const [output, unmatched] = [options.output, options.unmatched].map(pathOf);
  if (output === undefined || unmatched === undefined) return;
  const isOneFile = existsSync(output) ? isSameFile(fileBehind(output), fileBehind(unmatched)) : output === unmatched;
  if (isOneFile) refuse('`output` and `unmatched` name the same file');
}

/** @param role What the files are to the run, such as "the input". */
export function refuseOverwriting(
  outputs: Pick<Options, 'output' | 'unmatched'>,
  role: string,
  files: readonly LogInput[],
): void {
  for (const name of ['output', 'unmatched'] as const) {
    const written = typeof outputs[name] === 'number' ? undefined : fileBehind(outputs[name]);
    const victim = written && files.find((file) => isSameFile(written, regularFileOf(file)));
    if (victim !== undefined) refuse(`\`${name}\` would overwrite ${role} ${shown(nameOf(victim))}`);
  }
}

/** The absolute path of an output that the run opens itself. */
function pathOf(output: LogOutput | undefined): string | undefined {
  if (output instanceof URL) return fileURLToPath(output);
  return typeof output === 'string' && descriptorOf(output) === undefined ? resolve(output) : undefined;
}

function refuse(message: string): never {
  throw new IllegalArgumentException(message);
}
