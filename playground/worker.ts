/** Answers each state with its outcome, away from the page's thread. */
import { evaluate, type Outcome, problemOf } from './evaluate.js';
import type { State } from './link.js';

async function outcomeOf(state: State): Promise<Outcome> {
  try {
    // The names are as large as all the rest, so they are fetched only for a pattern that uses one.
    if (`${state.pattern} ${state.definitions}`.includes('\\N')) await import('../engine/unicode/unicode-names.js');
    return { result: evaluate(state) };
  } catch (error) {
    return { problem: problemOf(error) };
  }
}

self.onmessage = async ({ data }: MessageEvent<State>) => self.postMessage(await outcomeOf(data));
