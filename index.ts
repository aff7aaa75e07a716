/// <reference lib="esnext.disposable" preserve="true" />
/** The `kopi-regex` entry point. Nothing it reaches imports from `node:`, so it runs in browsers too. */
export * from './engine/index.js';
export * from './scanner/index.js';
export * from './scanner/index.js';
