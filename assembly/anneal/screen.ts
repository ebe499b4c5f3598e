// Sums the estimates of one shape at eight neighbouring cells at once, without a branch.
import { randomBelow } from '../common/random';
import { BALANCE_BITS, nearbySurplus, toUnits, unitsPerPoint } from './estimates';
import { BLOCKS_PER_SCAN, blocks, LANES } from './load';
import { surplusWeight, unmatchedWeight } from './move';
import { Plane } from './planes';
import { Shape } from './shapes';

export const THRESHOLDS: i32 = 2048;
export const THRESHOLD_BITS: i32 = 8;

/** How many temperatures a move may cost, in 256ths: exponentially distributed, and shuffled. */
export const thresholds = changetype<Plane<i16>>(memory.data((THRESHOLDS + LANES * BLOCKS_PER_SCAN) * 2, 16));
/** Each is a block's place in the scan, followed by a bit for each of its cells that passed. */
export const survivors = changetype<Plane<i32>>(memory.data((BLOCKS_PER_SCAN + 1) * 4, 16));

function drawThresholds(): void {
  let expected: f64 = 0;
  for (let i = 0; i < THRESHOLDS; i++) {
    expected += <f64>(1 << THRESHOLD_BITS) / <f64>(THRESHOLDS - i);
    const place = randomBelow(i + 1);
    thresholds[i] = thresholds[place];
    thresholds[place] = <i16>expected;
  }
  memory.copy(thresholds.address(THRESHOLDS), thresholds.address(0), LANES * BLOCKS_PER_SCAN * 2);
}

drawThresholds();

function plus(sum: v128, address: usize): v128 {
  return i16x8.add_sat_s(sum, v128.load(address));
}

/** Inlined once for each number of terms, so that the loop knows it. */
function screenWith(termCount: i32, shape: Shape, first: i32, length: i32, threshold: i32, heat: v128, slack: v128): i32 {
  const perSurplus = i16x8.splat(<i16>toUnits(<f64>surplusWeight));
  const perShortage = i16x8.add(perSurplus, i16x8.splat(<i16>toUnits(<f64>unmatchedWeight)));
  const zero = i16x8.splat(0);
  const terms = shape.terms;
  const nearby = nearbySurplus.address(shape.centre);
  let found = 0;
  for (let place = 0; place < length; place++) {
    const block = <usize>blocks[first + place];
    const offset = block << 1;
    let sum = plus(plus(v128.load(terms[0] + offset), terms[1] + offset), terms[2] + offset);
    if (termCount > 3) sum = plus(plus(sum, terms[3] + offset), terms[4] + offset);
    if (termCount > 5) sum = plus(plus(plus(sum, terms[5] + offset), terms[6] + offset), terms[7] + offset);
    if (termCount > 8) sum = plus(plus(sum, terms[8] + offset), terms[9] + offset);
    const balance = i16x8.shr_s(i16x8.shl(sum, 16 - BALANCE_BITS), 16 - BALANCE_BITS);
    const surplus = v128.load8x8_s(nearby + block);
    const shortage = i16x8.sub(i16x8.min_s(surplus, zero), i16x8.min_s(i16x8.add(surplus, balance), zero));
    const matching = i16x8.add(i16x8.mul(balance, perSurplus), i16x8.mul(shortage, perShortage));
    const estimate = i16x8.add(i16x8.shr_s(i16x8.sub_sat_s(sum, balance), BALANCE_BITS), matching);
    const limit = i16x8.add(i16x8.shr_u(i16x8.mul(v128.load(thresholds.address(threshold + place * LANES)), heat), THRESHOLD_BITS), slack);
    const passed = i16x8.bitmask(i16x8.gt_s(limit, estimate));
    survivors[found] = (place << LANES) | passed;
    found += i32(passed !== 0);
  }
  return found;
}

/** Lists the cells at which the shape's estimate is within the limit, and returns the number of `survivors`. */
export function screen(shape: Shape, first: i32, length: i32, threshold: i32, temperature: f64, extra: i32): i32 {
  const heat = i16x8.splat(<i16>min(31.0, nearest(temperature * unitsPerPoint)));
  const slack = i16x8.splat(<i16>(extra + 1));
  if (shape.termCount <= 3) return inline.always(screenWith(3, shape, first, length, threshold, heat, slack));
  if (shape.termCount <= 5) return inline.always(screenWith(5, shape, first, length, threshold, heat, slack));
  if (shape.termCount <= 8) return inline.always(screenWith(8, shape, first, length, threshold, heat, slack));
  return inline.always(screenWith(10, shape, first, length, threshold, heat, slack));
}
