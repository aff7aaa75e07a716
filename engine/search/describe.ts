/** Which back ends will run a pattern on this host, and why not the others, in words for `explain()`. */
import { Route } from './policy.js';
import type { Strategy } from './strategy.js';

export function describeStrategy(strategy: Strategy): string {
  const { tier } = strategy.policy;
  const clauses = tier === 'interpreter' ? ['tries each start on the interpreter, as the tier option asks'] : [];
  if (tier === 'auto') clauses.push('interprets at first');
  if (tier === 'auto' || tier === 'automaton') clauses.push(describeAutomaton(strategy));
  if (tier === 'auto' || tier === 'compiled') clauses.push(describeCompiled(strategy));
  return [...clauses, ...describeUsage(strategy)].join('; ');
}

function describeAutomaton(strategy: Strategy): string {
  const automaton = strategy.automatonBackend();
  if (automaton === null) return 'has no DFA, as it is too large for one or is held to maxSteps';
  const { inexactBecause } = automaton;
  const when = strategy.policy.tier === 'auto' ? 'once warm, and for short strings or if backtracking is slow, ' : '';
  if (inexactBecause !== null) return `${when}a DFA rules out what it can, but cannot match ${inexactBecause}`;
  return `${when}a DFA finds the match, and a backtracker its groups`;
}

function describeCompiled(strategy: Strategy): string {
  const { code } = strategy.compiledBackend();
  const obstacle = code.obstacle(false);
  if (obstacle !== null) return `backtracks on the interpreter, and is never compiled because ${obstacle}`;
  const ifWide = code.obstacle(true);
  const exception = ifWide === null ? '' : `; text that is not all ASCII is interpreted, because ${ifWide}`;
  return `once compiled, ${code.describeStarts(false)}${exception}`;
}

function describeUsage({ answered, handOvers }: Strategy): string[] {
  if (handOvers === 0 && answered.every((count) => count === 0)) return [];
  const [interpreter, automaton, compiled] = [Route.Interpreter, Route.Automaton, Route.Compiled].map(
    (route) => answered[route],
  );
  return [
    `calls answered so far: interpreter ${interpreter}, DFA ${automaton}, compiled ${compiled}, with ${handOvers} hand-overs`,
  ];
}
