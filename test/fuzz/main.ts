/** `npm run fuzz`: hands the command line to the regex fuzzer, or with --scanner to Scanner's. */
const scanner = process.argv.indexOf('--scanner');
if (scanner >= 0) process.argv.splice(scanner, 1);
await (scanner >= 0 ? import('./scanner/main.js') : import('./regex.js'));
