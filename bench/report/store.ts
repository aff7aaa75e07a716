/** The folder of results. A run replaces the sections that it measured and keeps the others, so runs add up. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chartSvg } from './chart.js';
import { sectionMarkdown, summaryMarkdown } from './markdown.js';
import type { Section } from './results.js';

/** Those of the named sections that the folder has, in that order. */
export function loadSections(folder: string, names: string[]): Section[] {
  const files = names.map((name) => join(folder, `${name}.json`)).filter((file) => existsSync(file));
  return files.map((file) => JSON.parse(readFileSync(file, 'utf8')));
}

export function saveSection(folder: string, section: Section): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${section.name}.json`), `${JSON.stringify(section, null, 1)}\n`);
}

export function saveReport(folder: string, sections: Section[]): void {
  writeFileSync(join(folder, 'bench.md'), [summaryMarkdown(sections), ...sections.map(sectionMarkdown)].join('\n'));
  writeFileSync(join(folder, 'bench.svg'), chartSvg(sections));
}
