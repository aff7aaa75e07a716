/**
 * Expands a grok expression into one Java regex, in which only fields and the targets of back references capture.
 *
 * Definitions that double at each level would take seconds and hundreds of megabytes to reach the engine's limit on
 * length. So the regex is also held, as it grows, to a length in proportion to the text that it comes from.
 */
import { checkLimit, LimitExceededError, type Span } from '../../engine/internal.js';
import { Dictionary, type ParsedSource } from './dictionary.js';
import { FieldTable, type GrokCapture, type GrokField } from './field-table.js';
import { errorAt } from './grok-error.js';
import { type Edge, edgeAfterGroup, edgeAfterRepeat, edgeAfterVerbatim, joinEdges } from './left-edge.js';
import { type Frame, Origins } from './origins.js';
import type { GrokNode, Group, GroupUse, Reference, Repeat, Verbatim } from './tree.js';

export interface Expansion {
  readonly regex: string;
  readonly fields: readonly GrokField[];
  readonly captures: readonly GrokCapture[];
  readonly origins: Origins;
  readonly hasLineStart: boolean;
}

export interface ExpansionSettings {
  readonly definitions: ReadonlyMap<string, string>;
  readonly extended: boolean;
  /** The regex to write for `^`. */
  readonly lineStart: string;
}

interface Scope extends Frame, ParsedSource {
  /** From a group's number in this text to its number in the expansion. Null, as is `callable`, until it is needed. */
  groupNumbers: Map<number, number> | null;
  /** The groups that have closed, by number and by name. */
  callable: Map<number | string, Group & Span> | null;
}

const BASE_LENGTH = 1 << 20;
const LENGTH_PER_CHARACTER = 4;

export function expand(expression: string, settings: ExpansionSettings): Expansion {
  return new Expander(expression, settings).expand();
}

function scopeOf({ definition, text, tree }: ParsedSource, caller: Frame['caller']): Scope {
  return { definition, text, tree, caller, groupNumbers: null, callable: null };
}

class Expander {
  private regex = '';
  private groupCount = 0;
  private depth = 0;
  private edge: Edge = 'open';
  private hasLineStart = false;
  /** The definitions being expanded, outermost first. */
  private readonly expanding = new Set<string>();
  private readonly table = new FieldTable();
  private readonly lineStart: string;
  private readonly dictionary: Dictionary;
  private readonly root: Scope;
  private readonly origins: Origins;

  constructor(expression: string, { definitions, extended, lineStart }: ExpansionSettings) {
    this.lineStart = lineStart;
    this.dictionary = new Dictionary(definitions);
    this.root = scopeOf(this.dictionary.parse({ definition: null, text: expression }, extended), null);
    this.origins = new Origins(this.root);
  }

  expand(): Expansion {
    this.emitItems(this.root.tree.items, this.root);
    const { regex, table, origins, hasLineStart } = this;
    return { regex, fields: table.fields(), captures: table.captures(), origins, hasLineStart };
  }

  /** Each alternative begins at the edge that the first began at. */
  private emitItems(items: readonly GrokNode[], scope: Scope): void {
    const before = this.edge;
    let afterEarlier: Edge = 'fixed';
    for (const item of items) {
      if (item.kind === 'bar') {
        afterEarlier = joinEdges(afterEarlier, this.edge);
        this.edge = before;
      }
      this.emit(item, scope);
    }
    this.edge = joinEdges(afterEarlier, this.edge);
  }

  private emit(node: GrokNode, scope: Scope): void {
    const start = this.regex.length;
    switch (node.kind) {
      case 'bar':
        this.regex += '|';
        break;
      case 'verbatim':
        this.emitVerbatim(node);
        break;
      case 'repeat':
        this.emitRepeat(node, scope);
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
    this.checkSize();
    this.origins.add({ start, end: this.regex.length, frame: scope, node });
  }

  private checkSize(): void {
    const longest = BASE_LENGTH + LENGTH_PER_CHARACTER * this.dictionary.parsedLength;
    if (this.regex.length > longest) {
      throw new LimitExceededError('patternLength', longest, 'The definitions expand to more characters than that.');
    }
    checkLimit('patternLength', this.regex.length);
    checkLimit('patternParts', this.origins.size);
  }

  private emitVerbatim(node: Verbatim): void {
    const isLineStart = node.regex === '^';
    this.hasLineStart ||= isLineStart;
    this.regex += isLineStart ? this.lineStart : node.regex;
    this.edge = edgeAfterVerbatim(node, this.edge);
  }

  private emitRepeat(repeat: Repeat, scope: Scope): void {
    const before = this.edge;
    if (repeat.body.kind === 'repeat') this.emitEnclosed('(?:', [repeat.body], scope);
    else this.emit(repeat.body, scope);
    this.regex += repeat.quantifier.regex;
    this.edge = edgeAfterRepeat(repeat, before, this.edge);
  }

  private emitEnclosed(opening: string, items: readonly GrokNode[], scope: Scope): void {
    checkLimit('nestingDepth', ++this.depth);
    this.regex += opening;
    this.emitItems(items, scope);
    this.regex += ')';
    this.depth--;
  }

  private emitGroup(group: Group & Span, scope: Scope, isCall: boolean): void {
    const { number, field } = group;
    const captures = number !== null && (field !== null || scope.tree.referencedGroups.has(number));
    if (captures) {
      scope.groupNumbers ??= new Map();
      scope.groupNumbers.set(number, ++this.groupCount);
    }
    if (field !== null && isCall) this.table.addCall(field, this.groupCount);
    else if (field !== null) this.table.add(field, this.groupCount);
    const before = this.edge;
    this.emitEnclosed(captures ? '(' : group.opening, group.items, scope);
    this.edge = edgeAfterGroup(group, before, this.edge);
    if (number === null || !scope.tree.hasCall) return;
    scope.callable ??= new Map();
    scope.callable.set(number, group);
    if (field !== null) scope.callable.set(field.name, group);
  }

  private emitReference(reference: Reference & Span, scope: Scope): void {
    const { name, field, start } = reference;
    if (this.expanding.has(name)) {
      const names = [...this.expanding, name];
      throw errorAt(scope, start, `Circular grok pattern ${name} (${names.slice(names.indexOf(name)).join(' -> ')})`);
    }
    const definition = this.dictionary.resolve(reference, this.edge);
    if (definition === undefined) {
      const near = this.dictionary.nearestTo(name);
      throw errorAt(
        scope,
        start,
        `Unknown grok pattern ${name}${near === undefined ? '' : ` (did you mean ${near}?)`}`,
      );
    }
    if (field !== null) this.table.add(field, ++this.groupCount);
    this.expanding.add(name);
    const inner = scopeOf(definition, { frame: scope, reference });
    this.emitEnclosed(field === null ? '(?:' : '(', inner.tree.items, inner);
    this.expanding.delete(name);
  }

  private emitBackReference({ target, start }: GroupUse & Span, scope: Scope): void {
    const numbered = typeof target === 'number' ? scope.groupNumbers?.get(target) : undefined;
    const groups = numbered === undefined ? this.table.groupsOf(String(target)) : [numbered];
    if (groups === undefined) throw errorAt(scope, start, `No group ${target} comes before this back reference`);
    const latestFirst = groups.toSorted((a, b) => b - a);
    this.regex += `(?:${latestFirst.map((group) => `\\${group}`).join('|')})`;
    this.edge = 'fixed';
  }

  private emitCall({ target, start }: GroupUse & Span, scope: Scope): void {
    const group = scope.callable?.get(target);
    if (group === undefined) {
      throw errorAt(scope, start, `Group ${target} must close before it is called (recursion is not supported)`);
    }
    this.emitGroup(group, scope, true);
  }
}
