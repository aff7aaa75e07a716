/** `kopi-regex/logs`: Grok, and all that the `kopi` command does. */
export { extract, readFields } from './commands/extract.js';
export { parse } from './commands/parse.js';
export { replace } from './commands/replace.js';
export { type SplitOptions, split } from './commands/split.js';
export { tokens } from './commands/tokens.js';
export type { FieldType, LogFields, NestedLogFields } from './fields/field.js';
export type { JsonValue } from './fields/json.js';
export { loadDefinitions } from './load-definitions.js';
export * from './portable.js';
export type { ByteRange, LogInput, LogOutput } from './types/io.js';
export type {
  ExtractOptions,
  FieldOptions,
  ParseOptions,
  RecordOptions,
  ReplaceOptions,
  RunOptions,
  TokenOptions,
} from './types/options.js';
export type { FormatChoice, LogProblem, LogProgress, LogSummary } from './types/reports.js';
