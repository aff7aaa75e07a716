/** The definitions that one expansion can name. Each is parsed once, however often it is used. */
import type { Source } from './grok-error.js';
import type { Edge } from './left-edge.js';
import { builtInLibrary, guardedBuiltIn } from './library.js';
import { parseGrok } from './parse.js';
import type { GrokTree, Reference } from './tree.js';

export interface ParsedSource extends Source {
  readonly tree: GrokTree;
}

/** A user's definition. Logstash pastes its text in, so `(?x)` reaches into it, and it can have two readings. */
interface OwnDefinition {
  readonly text: string;
  plain?: ParsedSource;
  extended?: ParsedSource;
}

export class Dictionary {
  /** The characters of all the texts parsed so far. */
  parsedLength = 0;
  private readonly own = new Map<string, OwnDefinition>();
  /** Those of the form `%{NAME=…}`. Each takes its name again whenever the expansion passes it. */
  private readonly inline = new Map<Reference, OwnDefinition>();
  private readonly builtIn = { open: new Map<string, ParsedSource>(), fixed: new Map<string, ParsedSource>() };

  constructor(private readonly given: ReadonlyMap<string, string>) {}

  parse(source: Source, extended: boolean): ParsedSource {
    this.parsedLength += source.text.length;
    return { ...source, tree: parseGrok(source, extended, (name) => this.has(name)) };
  }

  /** Undefined if the name is unknown. */
  resolve(reference: Reference, edge: Edge): ParsedSource | undefined {
    const { name, extended } = reference;
    const own = this.ownDefinition(reference);
    if (own === undefined) return this.resolveBuiltIn(name, edge);
    const reading = extended ? 'extended' : 'plain';
    own[reading] ??= this.parse({ definition: name, text: own.text }, extended);
    return own[reading];
  }

  /** A known name that differs from this one only in case and underscores. */
  nearestTo(unknown: string): string | undefined {
    const loosely = (name: string): string => name.toUpperCase().replaceAll('_', '');
    const wanted = loosely(unknown);
    return [...this.own.keys(), ...this.given.keys(), ...builtInLibrary().keys()].find(
      (name) => loosely(name) === wanted,
    );
  }

  private has(name: string): boolean {
    return this.own.has(name) || this.given.has(name) || builtInLibrary().has(name);
  }

  private ownDefinition(reference: Reference): OwnDefinition | undefined {
    const { name, definition } = reference;
    if (definition !== null) {
      const inline = this.inline.get(reference) ?? { text: definition };
      this.inline.set(reference, inline);
      this.own.set(name, inline);
    }
    const text = this.given.get(name);
    if (text !== undefined && !this.own.has(name)) this.own.set(name, { text });
    return this.own.get(name);
  }

  /** The built-in definitions need their spaces, so `(?x)` stops at them. */
  private resolveBuiltIn(name: string, edge: Edge): ParsedSource | undefined {
    const parsed = this.builtIn[edge];
    if (!parsed.has(name)) {
      const text = edge === 'open' ? guardedBuiltIn(name) : builtInLibrary().get(name);
      if (text !== undefined) parsed.set(name, this.parse({ definition: name, text }, false));
    }
    return parsed.get(name);
  }
}
