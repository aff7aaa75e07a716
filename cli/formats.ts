/** `kopi formats`: the built-in formats and grok definitions, each with an example. */
import { Buffer } from 'node:buffer';
import type { Command } from 'commander';
import { shown } from '../logs/base/quoting.js';
import { BUILT_IN_FORMATS, findFormat } from '../logs/formats/built-in/index.js';
import type { BuiltInFormat } from '../logs/formats/format.js';
import { builtInExamples } from '../logs/grok/examples.js';
import { builtInLibrary } from '../logs/grok/library.js';
import { parse } from '../logs/index.js';

export function addFormats(program: Command): void {
  program
    .command('formats')
    .description('List the formats of parse and the built-in grok definitions, each with an example.')
    .argument('[name]', 'show just this one, and what it gives')
    .action(async (name: string | undefined, _flags: unknown, command: Command) => {
      const text = name === undefined ? listing() : await entryFor(name);
      if (text === undefined)
        command.error(`No format or definition is named ${shown(name ?? '')}. "kopi formats" lists them.`);
      process.stdout.write(`${text}\n`);
    });
}

function listing(): string {
  const examples = [...builtInExamples()];
  const width = Math.max(...examples.map(([name]) => name.length));
  return [
    'Formats, for kopi parse --as NAME\n',
    ...BUILT_IN_FORMATS.map(describe),
    '\nGrok definitions, for kopi extract --grok %{NAME}\n',
    ...examples.map(([name, example]) => `${name.padEnd(width)}  ${example}`),
  ].join('\n');
}

function describe({ name, aliases, description, example }: BuiltInFormat): string {
  return `${name}${aliases ? ` (or ${aliases.join(', ')})` : ''}: ${description}\n${indented(example)}`;
}

async function entryFor(name: string): Promise<string | undefined> {
  const format = findFormat(name);
  if (format !== undefined) {
    let fields = '';
    const output = (bytes: Uint8Array) => (fields += Buffer.from(bytes).toString());
    await parse(Buffer.from(format.example), { as: name, output });
    return `${describe(format)}\ngives\n${indented(fields.trimEnd())}`;
  }
  const definition = builtInLibrary().get(name);
  return (
    definition && `%{${name}} is\n${indented(definition)}\nand matches\n${indented(builtInExamples().get(name) ?? '')}`
  );
}

function indented(text: string): string {
  return `    ${text.replaceAll('\n', '\n    ')}`;
}
