/** Writes transducers' states as runs. scanner/charsets/transducer.ts is the reading side. */
import { BYTE_VALUES, END, FROM_REPERTOIRE, type Run } from '../../scanner/charsets/table-format.js';
import { packSigned } from '../unicode/pack.js';

export interface Transition {
  readonly target: number;
  readonly output: number;
}

/** A run costs about as much as this many characters added to the repertoire. */
const SHORTEST_RUN = 5;

/** Covers each state greedily, as LZ77 does, with the repertoire as its dictionary. */
export class StatePacker {
  private readonly characters: number[] = [];
  /** Where each of `characters` starts in the repertoire, and where the last ends. */
  private readonly offsets = [0];
  private readonly occurrences = new Map<number, number[]>();

  get repertoire(): string {
    return this.characters.map((character) => String.fromCodePoint(character)).join('');
  }

  pack(state: readonly Transition[]): string {
    const runs: Run[] = [];
    let added: Run | null = null;
    for (let byte = 0; byte < BYTE_VALUES; ) {
      const rest = state.slice(byte);
      const progression = progressionAt(rest);
      const copy = this.copyAt(rest);
      const run = copy[0] > progression[0] ? copy : progression;
      if (run[0] >= SHORTEST_RUN || !isCharacter(rest[0]) || (added === null && !isCharacter(rest[run[0]]))) {
        runs.push(run);
        byte += run[0];
        added = null;
        continue;
      }
      if (added === null) {
        added = [0, END, this.offsets[this.characters.length], FROM_REPERTOIRE];
        runs.push(added);
      }
      this.add(rest[0].output);
      added[0]++;
      byte++;
    }
    return packSigned(runs.flat());
  }

  /** The longest stretch of the repertoire that the transitions begin with. */
  private copyAt(transitions: readonly Transition[]): Run {
    let longest: Run = [0, END, 0, FROM_REPERTOIRE];
    for (const start of this.occurrences.get(transitions[0].output) ?? []) {
      let count = 0;
      while (isCharacter(transitions[count]) && transitions[count].output === this.characters[start + count]) count++;
      if (count > longest[0]) longest = [count, END, this.offsets[start], FROM_REPERTOIRE];
    }
    return longest;
  }

  private add(character: number): void {
    const index = this.characters.push(character) - 1;
    this.offsets.push(this.offsets[index] + String.fromCodePoint(character).length);
    this.occurrences.set(character, [...(this.occurrences.get(character) ?? []), index]);
  }
}

function isCharacter(transition: Transition | undefined): boolean {
  return transition !== undefined && transition.target === END && transition.output >= 0;
}

/** The longest run at the start whose outputs stay or rise evenly. */
function progressionAt(transitions: readonly Transition[]): Run {
  const [{ target, output: first }, second] = transitions;
  const step = first >= 0 && second?.target === target ? Math.max(0, second.output - first) : 0;
  let count = 1;
  while (transitions[count]?.target === target && transitions[count].output === first + step * count) count++;
  return [count, target, first, count === 1 ? 0 : step];
}
