/** This library, through its public API only, with default options. */
import type { Pattern, PatternSet } from 'kopi-regex';
import { Absent, type Engine, eachString, sink } from './job.js';
import { matcherModels } from './matcher-models.js';
import { loopOver, lukewarmModel, matcherRule, type Rule, type RuleSet, ruleModels } from './rule-models.js';

/** The engine keeps the latest string longer than this in its memory, and does not copy it a second time. */
const REMEMBERED_LENGTH = 256;
/** A string of up to 1,024 units takes the engine's short path, and displaces nothing. */
const DECOY_LENGTH = 1025;

/** Undefined in a build that has no PatternSet, as a baseline may be. */
export async function patternSetCompiler(): Promise<((rules: string[]) => PatternSet) | undefined> {
  const sets: { compile(rules: string[]): PatternSet } | undefined = Reflect.get(
    await import('kopi-regex'),
    'PatternSet',
  );
  return sets && ((rules) => sets.compile(rules));
}

const asRuleSet = (set: PatternSet): RuleSet => ({
  first(text) {
    const found = set.first(text);
    if (found === null) return 0;
    sink.hit(found.index, found.match.group());
    return 1;
  },
  matching(text) {
    const indices = set.matching(text);
    for (const index of indices) sink.hit(index, null);
    return indices.length;
  },
  findAll(text) {
    let count = 0;
    for (const { index, match } of set.findAll(text)) {
      sink.hit(index, match.group());
      count++;
    }
    return count;
  },
});

export async function kopiCompiler(): Promise<(pattern: string, flags: string) => Pattern> {
  const { Pattern } = await import('kopi-regex');
  return (pattern, flags) =>
    Pattern.compile(
      pattern,
      (flags.includes('i') ? Pattern.CASE_INSENSITIVE : 0) |
        (flags.includes('m') ? Pattern.MULTILINE : 0) |
        (flags.includes('u') ? Pattern.UNICODE_CASE | Pattern.UNICODE_CHARACTER_CLASS : 0),
    );
}

/**
 * A benchmark searches the same text again and again, and the engine would copy it only once. The function returned
 * searches another long string, so that the next run pays for the copy as a first search of a text does.
 */
export async function textForgetter(): Promise<(text: string) => void> {
  const { Pattern } = await import('kopi-regex');
  const decoy = 'x'.repeat(DECOY_LENGTH);
  let decoyPattern: Pattern | undefined;
  return (text) => {
    if (text.length <= REMEMBERED_LENGTH) return;
    // The DFA would read the string where it lies, and displace nothing.
    decoyPattern ??= Pattern.compile('x', 0, { tier: 'WebAssembly' in globalThis ? 'compiled' : 'interpreter' });
    decoyPattern.matcher(decoy).find();
  };
}

/** `lists` says how a list of rules is searched: by a PatternSet, or by a loop over its patterns. */
export async function kopi(lists: 'set' | 'loop' = 'set'): Promise<Engine> {
  const { Pattern } = await import('kopi-regex');
  const [compile, forgetText] = [await kopiCompiler(), await textForgetter()];
  const compileRule = (rule: string): Rule => matcherRule(Pattern.compile(rule));
  const compileSet = await patternSetCompiler();
  const asSet = (rules: string[]): RuleSet => {
    if (compileSet === undefined) throw new Absent('This build has no PatternSet');
    return asRuleSet(compileSet(rules));
  };

  return {
    ...matcherModels(compile, forgetText),
    ...lukewarmModel(compileRule),
    ...ruleModels(lists === 'loop' ? loopOver(compileRule) : asSet, forgetText),
    'validate-static': eachString(
      ({ pattern }) =>
        (text) =>
          Pattern.matches(pattern, text),
    ),
    'validate-predicate': eachString(({ pattern, flags }) => compile(pattern, flags).asMatchPredicate()),
    'contains-predicate': eachString(({ pattern, flags }) => compile(pattern, flags).asPredicate()),
  };
}
