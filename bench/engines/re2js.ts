/** re2js, with its matcher-free calls where only a yes or no is wanted. */
import { type Engine, eachString, neverSeen, yesOrNoModels } from './job.js';
import { matcherModels } from './matcher-models.js';
import { confirming, lukewarmModel, matcherRule, type RuleSet, ruleModels } from './rule-models.js';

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

  function compileSet(sources: string[]): RuleSet {
    const set = new RE2Set();
    for (const source of sources) set.add(source);
    set.compile();
    const rules = sources.map((source) => matcherRule(compile(source)));
    return confirming((text) => set.match(text), rules);
  }

  return {
    ...matcherModels(compile),
    ...ruleModels(compileSet),
    ...lukewarmModel((rule) => matcherRule(compile(rule))),
    exists({ pattern, flags, text }) {
      const compiled = compile(pattern, flags);
      return () => Number(compiled.test(text));
    },
    ...yesOrNoModels(validate, contains),
    compile:
      ({ pattern, flags, text }) =>
      () =>
        Number(compile(neverSeen(pattern), flags).test(text)),
  };
}
