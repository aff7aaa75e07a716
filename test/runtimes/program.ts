/** Joins report.ts, the questions and the examples into one program, which imports the library only by its name. */
import { relative, resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';

const ENTRY_SOURCES = ['index.js', 'engine/index.js', 'scanner/index.js'].map((path) => resolve(path));
const isUnder = (folder: string, path: string) => !relative(folder, path).startsWith('..');

/** The drivers that replay recorded answers import the source. Here they must get the installed package. */
const INSTALLED_PACKAGE: Plugin = {
  name: 'installed-package',
  setup({ onResolve }) {
    onResolve({ filter: /^(kopi-regex|node:)/ }, ({ path }) => ({ path, external: true }));
    onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const file = resolve(resolveDir, path);
      if (ENTRY_SOURCES.includes(file)) return { path: 'kopi-regex', external: true };
      // The helpers in test/engine only watch the back ends, and do no matching.
      const isPrivate = isUnder('test', resolveDir) && !isUnder('test/engine', resolveDir) && !isUnder('test', file);
      return isPrivate ? { errors: [{ text: `${path} is not public` }] } : undefined;
    });
  },
};

/** Makes each example a module that exports its body as a function of `console`. */
function examplesAsModules(examples: string[]): Plugin {
  const IMPORT = /^import [^;]*;$/gm;
  return {
    name: 'examples',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^example:/ }, ({ path }) => ({ path: path.split(':')[1], namespace: 'example' }));
      onLoad({ filter: /./, namespace: 'example' }, ({ path }) => {
        const code = examples[path];
        const body = code.replace(IMPORT, '');
        return {
          loader: 'ts',
          contents: `${code.match(IMPORT).join('')} export default async (console) => {${body}};`,
        };
      });
    },
  };
}

/** The program exports `run`, which resolves to the report. */
export async function writeProgram(outfile: string, questions: object, examples: string[], imports: string[]) {
  const names = examples.map((_, index) => `example${index}`);
  const contents = `
    ${imports.map((entry) => `import '${entry}';`).join('')}
    ${names.map((name, index) => `import ${name} from 'example:${index}';`).join('')}
    import { report } from './report.js';
    export const run = () => report(JSON.parse(${JSON.stringify(JSON.stringify(questions))}), [${names}]);`;
  await build({
    stdin: { contents, resolveDir: 'test/runtimes' },
    outfile,
    bundle: true,
    format: outfile.endsWith('.cjs') ? 'cjs' : 'esm',
    plugins: [INSTALLED_PACKAGE, examplesAsModules(examples)],
  });
}
