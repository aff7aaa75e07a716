import { Route } from '../../../engine/search/policy.js';

/** How many searches of the pattern each back end has answered. */
export function answered(pattern) {
  const counts = pattern.compiled.strategy.answered;
  return {
    interpreter: counts[Route.Interpreter],
    automaton: counts[Route.Automaton],
    compiled: counts[Route.Compiled],
  };
}

/** The back ends that answer while `search` runs. */
export function answering(pattern, search) {
  const before = answered(pattern);
  search();
  return Object.entries(answered(pattern)).flatMap(([name, count]) => (count > before[name] ? [name] : []));
}
