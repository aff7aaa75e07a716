/** `kopi-regex/logs`: Grok, and all that the `kopi` command does. */
export { extract, readFields, replace, tokens } from './commands/extract.js';
export { loadDefinitions } from './load-definitions.js';
export * from './portable.js';
export type {
  ByteRange,
  ExtractOptions,
  FieldOptions,
  FieldType,
  LogFields,
  LogInput,
  LogOutput,
  LogProblem,
  LogProgress,
  LogSummary,
  RecordOptions,
  ReplaceOptions,
  RunOptions,
  TokenOptions,
} from './types/options.js';
