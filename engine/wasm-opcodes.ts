/**
 * WebAssembly instructions, for the kernels of the scanner and the log tool. They have a door of their own because
 * a namespace exported from internal.ts would be built as an object, which no bundler can drop. So would this one,
 * if it were used as a value: name its members as `op.add`, or import them.
 */
export * from './backends/wasm/opcodes.js';
