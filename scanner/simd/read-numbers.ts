/**
 * Reads a batch of tokens as plain numbers: a sign, and 1 to 15 ASCII digits with at most one point among them. No
 * branch depends on the text.
 *
 * The sixteen units that end with the token go into one vector. The lanes before its digits are cleared, and the digits
 * before the point move up a lane to close the gap. Three rounds of multiplying and adding neighbours then make pairs,
 * fours and eights of digits. Their value and the power of ten are both exact doubles, so one division rounds rightly.
 */
import * as op from '../../engine/internal.js';
import {
  type Code,
  type FunctionBuilder,
  f64,
  i8x16,
  i16x8,
  i32x4,
  Label,
  Type,
  type Units,
  v128,
} from '../../engine/internal.js';
import { MINUS, PLUS, ZERO } from '../base/constants.js';
import { At, baseAddress, everyByte, Kernel, type KernelMemory, LANES, loadLanes } from './kernel.js';

/** As the point: no unit is one. */
export const NO_POINT = 0xff;

const MOST_DIGITS = 15;

/** Tables from `At.NumberTables` on. A point's place is the number of lanes up to and including it, or 0 for none. */
enum Table {
  /** Sixteen zero bytes and sixteen of all ones: loaded from offset n, the mask of the last n lanes. */
  LastLanes = 0,
  /** By place: the lane from which each lane is taken. */
  Shuffles = 32,
  /** By place: the power of ten, and then the same negated. */
  Divisors = 320,
  Zero = 608,
  NotANumber = 616,
}

const kernel = /* @__PURE__ */ new Kernel(emit);
let hasTables = false;

/**
 * For the token from `bounds[i]` to `bounds[i + 1]`, writes its value as an integer to `into[i]` and as a decimal to
 * `into[i + 1]`. NaN means only "ask the full grammar".
 * @returns False if this host cannot run the kernel.
 */
export function readNumbersWithSimd(units: Units, bounds: Int32Array, point: number, into: Float64Array): boolean {
  const memory = kernel.load(units, bounds[0], bounds[bounds.length - 1]);
  if (memory === null) return false;
  if (!hasTables) writeTables(memory);
  memory.words.set(bounds, At.Indices / 4);
  const end = At.Indices + 4 * bounds.length;
  kernel.routineFor(units)(baseAddress(units, bounds[0]), end, point < 0x80 ? point : NO_POINT);
  into.set(memory.doubles.subarray(At.Numbers / 8, At.Numbers / 8 + bounds.length));
  return true;
}

function writeTables({ bytes, doubles }: KernelMemory): void {
  bytes.fill(0xff, At.NumberTables + Table.LastLanes + LANES, At.NumberTables + Table.LastLanes + 2 * LANES);
  for (let place = 0; place <= LANES; place++) {
    // Lane 0 is taken from lane -1, which gives zero.
    const shuffle = Array.from({ length: LANES }, (_, lane) => (lane < place ? lane - 1 : lane));
    bytes.set(shuffle, At.NumberTables + Table.Shuffles + LANES * place);
    const power = place === 0 ? 1 : Number(`1e${LANES - place}`);
    doubles.set([power, -power], (At.NumberTables + Table.Divisors) / 8 + 2 * place);
  }
  doubles[(At.NumberTables + Table.NotANumber) / 8] = Number.NaN;
  hasTables = true;
}

/** Takes the base address, the address after the last bound, and the point. */
function emit(builder: FunctionBuilder, wide: boolean): Code {
  const [base, boundsEnd, point] = Array.from({ length: 3 }, () => builder.parameter());
  const [bound, output, first, length, place, window, divisor] = Array.from({ length: 7 }, () => builder.local());
  const [lanes, kept, digits, points] = Array.from({ length: 4 }, () => builder.local(Type.V128));
  const value = builder.local(Type.F64);
  const tokens = new Label();
  const table = (at: Table): number => At.NumberTables + at;
  const addressOf = (index: Code): Code => op.add(base, op.shl(index, Number(wide)));

  const [start, end] = [op.load(bound), op.load(bound, 4)];
  const isNegative = op.eq(first, MINUS);
  const hasPoint = op.ne(place, 0);
  const gatherDigits = [
    op.set(first, (wide ? op.load16 : op.load8)(addressOf(start))),
    op.set(length, op.sub(op.sub(end, start), op.or(isNegative, op.eq(first, PLUS)))),
    op.set(window, addressOf(op.sub(end, LANES))),
    op.set(lanes, loadLanes(window, 0, wide)),
    op.set(kept, v128.load(op.select(op.ltUnsigned(length, LANES), length, LANES), table(Table.LastLanes))),
    op.set(place, op.sub(32, op.leadingZeros(i8x16.bitmask(v128.and(i8x16.eq(lanes, points), kept))))),
    op.set(digits, v128.and(i8x16.sub(lanes, everyByte(ZERO)), kept)),
    op.set(digits, i8x16.lookUp(digits, v128.load(op.shl(place, 4), table(Table.Shuffles)))),
  ];
  const allAreDigits = op.isZero(v128.anyTrue(i8x16.subSaturating(digits, everyByte(9))));
  const countFits = op.ltUnsigned(op.sub(op.sub(length, hasPoint), 1), MOST_DIGITS);
  const signedPower = op.add(op.or(op.shl(place, 4), op.shl(isNegative, 3)), table(Table.Divisors));
  /** Multiplies the earlier of each two halves by `factor`, and adds the later. */
  const combined = (halves: Code, factor: number): Code => i32x4.dot(halves, i32x4.splat(0x10000 | factor));
  const pairs = i16x8.shrUnsigned(i16x8.mul(digits, i32x4.splat(0x0a010a01)), 8);
  const eight = (lane: number): Code => f64.fromInt(i32x4.lane(digits, lane));
  return [
    op.set(points, i8x16.splat(point)),
    op.set(bound, At.Indices),
    op.set(output, At.Numbers),
    op.loop(
      tokens,
      gatherDigits,
      op.set(divisor, op.select(op.and(allAreDigits, countFits), signedPower, table(Table.NotANumber))),
      op.set(digits, combined(pairs, 100)),
      op.set(digits, combined(i16x8.narrowUnsigned(digits, digits), 10000)),
      op.set(value, f64.div(f64.add(f64.mul(eight(0), f64.constant(1e8)), eight(1)), f64.load(divisor))),
      // Adding zero also turns -0 into 0.
      f64.store(output, f64.add(value, f64.load(op.select(place, table(Table.NotANumber), table(Table.Zero))))),
      f64.store(op.add(output, 8), value),
      op.increase(output, 16),
      op.increase(bound, 8),
      op.jumpIf(tokens, op.lt(bound, boundsEnd)),
    ),
    0,
  ];
}
