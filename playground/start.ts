/** `npm run playground` serves the page on this machine. With a folder as its argument, it writes the page there. */
import { resolve } from 'node:path';
import { build, context } from 'esbuild';
import { playgroundBundle } from './bundle.js';

const [folder] = process.argv.slice(2);
if (folder === undefined) {
  const bundler = await context({ ...playgroundBundle('served'), write: false });
  const { port } = await bundler.serve({ host: '127.0.0.1' });
  console.log(`The playground is at http://127.0.0.1:${port}/ until you press Ctrl+C.`);
} else {
  await build(playgroundBundle(resolve(folder)));
  console.log(`The playground is in ${resolve(folder)}. Any static web server can serve it.`);
}
