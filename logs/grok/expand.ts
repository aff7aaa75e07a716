/**
 * Expands a grok expression into one Java regex, in which only fields and the targets of back references capture.
 * Length and depth are checked as it grows, so definitions that double at each level fail fast.
 */
import { checkLimit, type Span } from '../../engine/internal.js';
import { errorAt } from './grok-error.js';
import { builtInLibrary } from './library.js';
import { type Frame, Origins } from './origins.js';
import { parseGrok } from './parse.js';
import type { FieldName, FieldType, GrokNode, GrokTree, Group, GroupUse, Reference } from './tree.js';

export interface GrokField {
  readonly name: string;
  /** The field's value is that of the first of these to take part. */
  readonly groups: readonly number[];
  readonly type: FieldType | null;
}

export interface Expansion {
  readonly regex: string;
  readonly fields: readonly GrokField[];
  readonly origins: Origins;
}

export interface ExpansionSettings {
  readonly definitions: ReadonlyMap<string, string>;
  readonly extended: boolean;
  /** How to spell `^`. */
  readonly lineStart: string;
}

interface Scope extends Frame {
  readonly tree: GrokTree;
  /** From a group's number in this text to its number in the expansion. */
  readonly groupNumbers: Map<number, number>;
  /** The groups that have closed, by number and by name. */
  readonly callable: Map<number | string, Group & Span>;
}

export function expand(expression: string, settings: ExpansionSettings): Expansion {
  return new Expander(expression, settings).expand();
}

class Expander {
  private regex = '';
  private groupCount = 0;
  private depth = 0;
  /** The definitions being expanded, outermost first. */
  private readonly open: string[] = [];
  private readonly fields = new Map<string, { name: string; groups: number[]; type: FieldType | null }>();
  private readonly trees = new Map<string, GrokTree>();
  private readonly settings: ExpansionSettings;
  private readonly definitions: Map<string, string>;
  private readonly root: Scope;
  private readonly origins: Origins;

  constructor(expression: string, settings: ExpansionSettings) {
    this.settings = settings;
    this.definitions = new Map(settings.definitions);
    this.root = this.scopeOf({ definition: null, text: expression, caller: null }, settings.extended);
    this.origins = new Origins(this.root);
  }

  expand(): Expansion {
    for (const item of this.root.tree.items) this.emit(item, this.root);
    return { regex: this.regex, fields: [...this.fields.values()], origins: this.origins };
  }

  private scopeOf(frame: Frame, extended: boolean): Scope {
    const key = `${extended} ${frame.text}`;
    const tree = this.trees.get(key) ?? parseGrok(frame, extended);
    this.trees.set(key, tree);
    const { definition, text, caller } = frame;
    return { definition, text, caller, tree, groupNumbers: new Map(), callable: new Map() };
  }

  private emit(node: GrokNode, scope: Scope): void {
    const start = this.regex.length;
    switch (node.kind) {
      case 'verbatim':
        this.regex += node.regex === '^' ? this.settings.lineStart : node.regex;
        break;
      case 'repeat':
        if (node.body.kind === 'repeat') this.emitEnclosed('(?:', [node.body], scope);
        else this.emit(node.body, scope);
        this.regex += node.quantifier;
        break;
      case 'group':
        this.emitGroup(node, scope, false);
        break;
      case 'reference':
        this.emitReference(node, scope);
        break;
      case 'backReference':
        this.emitBackReference(node, scope);
        break;
      case 'call':
        this.emitCall(node, scope);
    }
    checkLimit('patternLength', this.regex.length);
    this.origins.add({ start, end: this.regex.length, frame: scope, node });
  }

  private emitEnclosed(opening: string, items: readonly GrokNode[], scope: Scope): void {
    checkLimit('nestingDepth', ++this.depth);
    this.regex += opening;
    for (const item of items) this.emit(item, scope);
    this.regex += ')';
    this.depth--;
  }

  private emitGroup(group: Group & Span, scope: Scope, isCall: boolean): void {
    const { number, field } = group;
    const captures = number !== null && (field !== null || scope.tree.referencedGroups.has(number));
    if (captures) scope.groupNumbers.set(number, ++this.groupCount);
    if (field !== null) this.addField(field, this.groupCount, isCall);
    this.emitEnclosed(captures ? '(' : group.opening, group.items, scope);
    if (number !== null) scope.callable.set(number, group);
    if (field !== null) scope.callable.set(field.name, group);
  }

  private addField({ name, type }: FieldName, group: number, overrides: boolean): void {
    const field = this.fields.get(name) ?? { name, groups: [], type };
    this.fields.set(name, field);
    if (overrides) field.groups.unshift(group);
    else field.groups.push(group);
    // Where alternatives disagree, a double also holds what an int would.
    if (field.type === null || (field.type === 'long' && type === 'double')) field.type = type;
  }

  private emitReference(reference: Reference & Span, scope: Scope): void {
    const { name, field } = reference;
    if (reference.definition !== null) this.definitions.set(name, reference.definition);
    const own = this.definitions.get(name);
    const text = own ?? builtInLibrary().get(name);
    if (text === undefined) throw errorAt(scope, reference.start, `Unknown grok pattern ${name}${this.hintFor(name)}`);
    if (this.open.includes(name)) {
      const circle = [...this.open.slice(this.open.indexOf(name)), name].join(' -> ');
      throw errorAt(scope, reference.start, `Circular grok pattern ${name} (${circle})`);
    }
    // Logstash pastes text, so (?x) reaches into definitions. The built-in ones need their spaces.
    const extended = reference.extended && own !== undefined;
    const inner = this.scopeOf({ definition: name, text, caller: { frame: scope, reference } }, extended);
    if (field !== null) this.addField(field, ++this.groupCount, false);
    this.open.push(name);
    this.emitEnclosed(field === null ? '(?:' : '(', inner.tree.items, inner);
    this.open.pop();
  }

  private hintFor(unknown: string): string {
    const loosely = (name: string): string => name.toUpperCase().replaceAll('_', '');
    const known = [...this.definitions.keys(), ...builtInLibrary().keys()];
    const near = known.find((name) => loosely(name) === loosely(unknown));
    return near === undefined ? '' : ` (did you mean ${near}?)`;
  }

  private emitBackReference({ target, start }: GroupUse & Span, scope: Scope): void {
    const numbered = typeof target === 'number' ? scope.groupNumbers.get(target) : undefined;
    const groups = numbered === undefined ? this.fields.get(String(target))?.groups : [numbered];
    if (groups === undefined) throw errorAt(scope, start, `No group ${target} comes before this back reference`);
    const latestFirst = groups.toSorted((a, b) => b - a);
    this.regex += `(?:${latestFirst.map((group) => `\\${group}`).join('|')})`;
  }

  private emitCall({ target, start }: GroupUse & Span, scope: Scope): void {
    const group = scope.callable.get(target);
    if (group === undefined) {
      throw errorAt(scope, start, `Group ${target} must close before it is called (recursion is not supported)`);
    }
    this.emitGroup(group, scope, true);
  }
}
