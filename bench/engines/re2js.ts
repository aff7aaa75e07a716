/** re2js, with its matcher-free calls where only a yes or no is wanted. */
import { type Engine, eachString, neverSeen, sink } from './job.js';
import { matcherModels } from './matcher-models.js';
import { lukewarmModel, matcherRule, type RuleSet, ruleModels } from './rule-models.js';

export async function re2js(): Promise<Engine> {
  const { RE2JS, RE2Set } = await import('re2js');
  const compile = (pattern: string, flags = '') =>
    RE2JS.compile(
      pattern,
      (flags.includes('i') ? RE2JS.CASE_INSENSITIVE : 0) | (flags.includes('m') ? RE2JS.MULTILINE : 0),
    );
  const validate = eachString(({ pattern, flags }) => {
    const compiled = compile(pattern, flags);
    return (text) => compiled.testExact(text);
  });
  const contains = eachString(({ pattern, flags }) => {
    const compiled = compile(pattern, flags);
    return (text) => compiled.test(text);
  });

  /** Its set says which rules match, and those rules then say where. */
  function compileSet(sources: string[]): RuleSet {
    const set = new RE2Set();
    for (const source of sources) set.add(source);
    set.compile();
    const rules = sources.map((source) => matcherRule(compile(source)));
    return {
      first(text) {
        const indices = set.match(text);
        if (indices.length === 0) return 0;
        const index = Math.min(...indices);
        sink.hit(index, rules[index].first(text));
        return 1;
      },
      matching(text) {
        const indices = set.match(text);
        for (const index of indices) sink.hit(index, null);
        return indices.length;
      },
      findAll: (text) => set.match(text).reduce((count, index) => count + rules[index].takeAll(text, index), 0),
    };
  }

  return {
    ...matcherModels(compile),
    ...ruleModels(compileSet),
    ...lukewarmModel((rule) => matcherRule(compile(rule))),
    exists({ pattern, flags, text }) {
      const compiled = compile(pattern, flags);
      return () => Number(compiled.test(text));
    },
    validate,
    'validate-static': validate,
    'validate-predicate': validate,
    contains,
    'contains-predicate': contains,
    compile:
      ({ pattern, flags, text }) =>
      () =>
        Number(compile(neverSeen(pattern), flags).test(text)),
  };
}
