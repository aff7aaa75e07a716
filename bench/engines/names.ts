/** The engines in the order of the tables' columns, with their labels. */
export const ENGINE_LABELS = {
  kopi: 'kopi-regex',
  baseline: 'baseline',
  'kopi-loop': 'a loop over our patterns',
  regexp: 'RegExp',
  'regexp-named': 'RegExp, names kept',
  jdk: 'JDK 25',
  re2js: 're2js',
  rregex: 'rregex',
  pcre2: 'PCRE2 JIT†',
  re2: 'RE2†',
  hyperscan: 'Hyperscan†',
  'char-scan': 'a charCodeAt pass',
};

export type EngineName = keyof typeof ENGINE_LABELS;

export const ENGINE_NAMES = Object.keys(ENGINE_LABELS) as EngineName[];

/** Where the JavaScript engines run. `no-wasm` is Node with WebAssembly taken away, as some hosts forbid it. */
export type Host = 'node' | 'no-wasm' | 'chromium';
