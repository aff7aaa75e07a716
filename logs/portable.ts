/** The part of `kopi-regex/logs` that imports nothing from Node, and so all of it in a browser. */
export { explainPattern, type PatternAccount } from './explain/explain-pattern.js';
export { Grok, type GrokDefinitions, type GrokFields, type GrokOptions } from './grok/grok.js';
export { GrokError } from './grok/grok-error.js';
