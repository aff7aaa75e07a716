/** Sequences of calls on one matcher: the usual loops, and any call at any time with any argument. */
import type { Argument, Call } from '../../jdk/case.js';
import type { Random } from '../random.js';
import { words } from './pieces.js';

const ALL = 5000;
const REPLACEMENTS = words`x - $0 $0 $1 $1 $2 [$1] $10 $01 \$ \\ \x`;
const ODD_REPLACEMENTS = [
  '$',
  '\\',
  '$x',
  '$9',
  '$\u0661',
  ...['g1}', 'g2}', 'none}', '}', '1a}', 'g1', 'g_}', ''].map((rest) => `$\{${rest}`),
];
const OTHER_PATTERNS = words`a (a)|(b) \G. b* (?<g1>.)$ \b (?<=a) \b{g}.`;

class Script {
  constructor(
    private readonly random: Random,
    private readonly length: number,
    private readonly otherInput: () => string,
  ) {}

  calls(regionChance: number): Call[] {
    const { random } = this;
    const opening = random.chance(regionChance) ? this.bounds() : [];
    const rest = random.weighted<Call[]>([
      [5, () => [['finds', ALL], ['ends']]],
      [3, () => [['findsWithEnds', 30]]],
      [3, () => [['matches'], ['ends'], ['lookingAt'], ['ends'], ['finds', ALL]]],
      [5, () => random.list(2, 6, () => this.search()).flat()],
      [4, () => random.list(2, 8, () => (random.chance(0.4) ? this.search() : this.anything())).flat()],
    ]);
    return [...opening, ...rest];
  }

  private bounds(): Call[] {
    const { random, length } = this;
    const margin = (): number => random.below(Math.min(length, random.pick([1, 3, length])) + 1);
    const [start, end] = [margin(), length - margin()].sort((a, b) => a - b);
    const calls: Call[] = [['region', start, end]];
    if (random.chance(0.5)) calls.push(['useTransparentBounds', true]);
    if (random.chance(0.4)) calls.push(['useAnchoringBounds', false]);
    return calls;
  }

  private index(): number {
    return this.random.chance(0.05) ? this.random.pick([-1, this.length + 1]) : this.random.below(this.length + 1);
  }

  private search(): Call[] {
    const { random } = this;
    const call = random.weighted<Call>([
      [6, () => ['find']],
      [2, () => ['find', this.index()]],
      [3, () => ['matches']],
      [3, () => ['lookingAt']],
      [3, () => ['finds', random.pick([2, 3, 5, 9, 20, 70, ALL])]],
      // Changes that do not reset the matcher, in the middle of a batch of finds.
      [1, () => [random.pick(['useTransparentBounds', 'useAnchoringBounds']), random.chance(0.5)]],
    ]);
    return random.chance(0.5) ? [call, ['ends']] : [call];
  }

  private replacement(): Argument {
    const { random } = this;
    if (random.chance(0.02)) return null;
    return random.list(0, 3, () => random.pick(random.chance(0.85) ? REPLACEMENTS : ODD_REPLACEMENTS)).join('');
  }

  private groupRead(): Call {
    const { random } = this;
    const method = random.pick(['group', 'group', 'start', 'end']);
    return random.chance(0.25) ? [method] : [method, random.pick([0, 1, 1, 2, 3, -1, 'g1', 'g2', 'none', null])];
  }

  private anything(): Call[] {
    const { random } = this;
    const limit = (): number => random.pick([0, 0, -1, 1, 2, 3]);
    return random.weighted<Call[]>([
      [3, () => [this.groupRead()]],
      [3, () => [[random.pick(words`offsets ends hasMatch groupCount namedGroups toString bounds pattern`)]]],
      [2, () => this.bounds()],
      [1, () => [['region', this.index(), this.index()]]],
      [1, () => [['reset']]],
      [2, () => [['reset', this.otherInput()]]],
      [2, () => [['usePattern', random.pick(OTHER_PATTERNS)]]],
      [2, () => [['toMatchResult'], ...this.search(), ['snapshotOffsets'], ['snapshot', ...this.groupRead()]]],
      [2, () => [['results', random.pick([1, 2, ALL])]]],
      [1, () => [[random.pick(words`resultsWhileResetting replaceAllWhileFinding`)]]],
      [
        4,
        () => [
          [random.pick(words`replaceAll replaceAll replaceFirst replaceAllBy replaceFirstBy`), this.replacement()],
        ],
      ],
      [3, () => [['find'], ['appendReplacement', this.replacement()], ['appendTail']]],
      [1, () => [['appendReplacement', this.replacement()]]],
      [2, () => [[random.pick(words`split splitWithDelimiters`), limit()]]],
      [2, () => [[random.pick(words`split splitAsStream predicates staticMatches`)]]],
      [1, () => [['quote', random.text(words`\ \E \Q $ a E`, 0, 5)]]],
    ]);
  }
}

export function someCalls(random: Random, input: string, otherInput: () => string, regionChance: number): Call[] {
  return new Script(random, input.length, otherInput).calls(regionChance);
}
