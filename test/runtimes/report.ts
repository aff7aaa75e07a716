/** Runs inside each host, on the installed package. It only reports: the comparing is done outside. */
import { Scanner } from '../../scanner/index.js';
import { runScript } from '../fuzz/scanner/run-script.js';
import { runCase } from '../jdk/run-case.js';

/** The back end in use is not public, so watch what is asked of WebAssembly. */
function watchWebAssembly() {
  const seen = { instances: 0 };
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, parts) {
      const instance = new Instance(...parts);
      seen.instances++;
      return instance;
    },
  });
  return seen;
}

/** Hosts print values differently, so this keeps the arguments of each `console.log`. */
async function loggedBy(example) {
  const logged = [];
  await example({ log: (...values) => logged.push(values) });
  return logged;
}

export async function report({ cases, configurations, scripts }, examples): Promise<string> {
  const wasm = watchWebAssembly();
  const logged = [];
  for (const example of examples) logged.push(await loggedBy(example));
  const answers = configurations.map((configuration) => cases.map((one) => runCase(one, configuration)));
  const scanned = scripts.map(([input, calls]) => runScript(new Scanner(input), calls, { tier: 'compiled' }));
  return JSON.stringify({ logged, answers, scanned, usedWebAssembly: wasm.instances > 0 });
}
