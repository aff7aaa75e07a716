/** The part of `kopi-regex/logs` that imports nothing from Node, and so all of it in a browser. */
export { explainPattern, type PatternAccount } from './explain/explain-pattern.js';
export type { LogstashFields, LogstashValue } from './fields/logstash.js';
export {
  Grok,
  type GrokDefinitions,
  type GrokFields,
  type GrokOptions,
  type LogstashGrokOptions,
} from './grok/grok.js';
export { GrokError } from './grok/grok-error.js';
