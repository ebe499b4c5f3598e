import { randomBelow, seedRandom } from '../common/random';
import { keepAsBest } from './best';
import { BALANCE_BITS, nearbySurplus, resetEstimates, toUnits } from './estimates';
import { blockCount, blocks, loadMask, recount } from './load';
import { unmatched } from './matching';
import { REJECTED, setMoveRules, setUnmatchedWeight, surplusWeight, tryArrow, tryMove, unmatchedWeight } from './move';
import { Plane } from './planes';
import { randomShape, Shape } from './shapes';
import { bentWeight } from './weights';

const BLOCKS_PER_SCAN: i32 = 128;
const THRESHOLDS: i32 = 2048;
const THRESHOLD_BITS: i32 = 8;

/** Exponentially distributed, in 256ths, shuffled. A scan reads a stretch of them. */
const thresholds = changetype<Plane<i32>>(memory.data((THRESHOLDS + 4 * BLOCKS_PER_SCAN) * 4, 16));
/** Filled by the host: progress from 0 to 1, temperature and weight of the unmatched, for each point. */
export const schedule = changetype<Plane<f64>>(memory.data(16 * 3 * 8, 16));
export const knobs = changetype<Plane<f64>>(memory.data(16 * 8, 16));

let progress: f64 = 0;
let pace: f64 = 0;
let temperature: f64 = 0;
let screenSlack: i32 = 0;
let rankingWeight: i64 = 0;
let penalty: i64 = 0;
let bestRank: i64 = 0;
let target: i64 = 0;
let isTargetMet: bool = false;
let stepLimit: f64 = 0;
export let steps: f64 = 0;
export let accepted: f64 = 0;
export let acceptedUphill: f64 = 0;
export let bestPenalty: f64 = 0;
export let bestUnmatched: i32 = 0;

function drawThresholds(): void {
  let expected: f64 = 0;
  for (let i = 0; i < THRESHOLDS; i++) {
    expected += <f64>(1 << THRESHOLD_BITS) / <f64>(THRESHOLDS - i);
    const place = randomBelow(i + 1);
    thresholds[i] = thresholds[place];
    thresholds[place] = <i32>expected;
  }
  memory.copy(thresholds.address(THRESHOLDS), thresholds.address(0), 4 * BLOCKS_PER_SCAN * 4);
}

drawThresholds();

function keepIfBest(): void {
  const rank = penalty + rankingWeight * <i64>unmatched;
  const meetsTarget = unmatched === 0 && penalty <= target;
  if (!meetsTarget && (rank >= bestRank || isTargetMet)) return;
  isTargetMet = meetsTarget;
  bestRank = rank;
  bestPenalty = <f64>penalty;
  bestUnmatched = unmatched;
  keepAsBest();
}

/** `scale` is a typical temperature. `ranking` is what an unmatched node counts in choosing the best mask. */
export function start(
  seed: u32,
  length: f64,
  goal: f64,
  scale: f64,
  slack: f64,
  leeway: f64,
  ranking: f64,
  maySplit: bool,
): void {
  seedRandom(seed);
  resetEstimates(scale, schedule[5], knobs[0], knobs[1]);
  screenSlack = toUnits(slack);
  setMoveRules(<i64>leeway, maySplit);
  loadMask(maySplit);
  penalty = recount();
  rankingWeight = <i64>ranking;
  target = <i64>floor(goal);
  bestRank = i64.MAX_VALUE;
  isTargetMet = false;
  keepIfBest();
  steps = accepted = acceptedUphill = progress = 0;
  stepLimit = length;
  pace = 1 / length;
}

/** Stretches or shortens the rest of the schedule, for a job that has to fit a time. */
export function finishWithin(moreSteps: f64): void {
  pace = max(pace * 1e-9, (1 - progress) / moreSteps);
}

function followSchedule(): void {
  let point = 0;
  while (schedule[point + 3] <= progress) point += 3;
  const share = (progress - schedule[point]) / (schedule[point + 3] - schedule[point]);
  temperature = schedule[point + 1] + share * (schedule[point + 4] - schedule[point + 1]);
  setUnmatchedWeight(<i64>ceil(schedule[point + 2] + share * (schedule[point + 5] - schedule[point + 2])));
}

function limitAt(threshold: i32): i64 {
  return <i64>(<f64>thresholds[threshold] * temperature) >> THRESHOLD_BITS;
}

function record(change: i64, unmatchedBefore: i32): void {
  penalty += change;
  accepted++;
  acceptedUphill += f64(change + unmatchedWeight * <i64>(unmatched - unmatchedBefore) > 0);
  keepIfBest();
}

function term(shape: Shape, index: i32, block: i32): v128 {
  return v128.load(shape.terms[index] + ((<usize>block) << 2));
}

/** Screens one shape at each cell of some blocks, and tries it exactly where the estimate is low enough. */
function scan(shape: Shape, first: i32, length: i32): void {
  const heat = i32x4.splat(toUnits(temperature));
  const perSurplus = i32x4.splat(toUnits(<f64>surplusWeight));
  const perShortage = i32x4.splat(toUnits(<f64>(surplusWeight + unmatchedWeight)));
  const slack = i32x4.splat(screenSlack);
  const zero = i32x4.splat(0);
  const termCount = shape.termCount;
  let threshold = randomBelow(THRESHOLDS);
  for (let i = first; i < first + length; i++, threshold += 4) {
    const block = blocks[select(i, i - blockCount, i < blockCount)];
    let sum = i32x4.add(i32x4.add(term(shape, 0, block), term(shape, 1, block)), term(shape, 2, block));
    if (termCount > 3) {
      sum = i32x4.add(i32x4.add(sum, term(shape, 3, block)), i32x4.add(term(shape, 4, block), term(shape, 5, block)));
      for (let t = 6; t < termCount; t++) sum = i32x4.add(sum, term(shape, t, block));
    }
    const balance = i32x4.shr_s(i32x4.shl(sum, 32 - BALANCE_BITS), 32 - BALANCE_BITS);
    const bytes = v128.load32_zero(nearbySurplus.address(block + shape.centre));
    const surplus = i32x4.extend_low_i16x8_s(i16x8.extend_low_i8x16_s(bytes));
    const shortage = i32x4.sub(i32x4.min_s(surplus, zero), i32x4.min_s(i32x4.add(surplus, balance), zero));
    const matching = i32x4.add(i32x4.mul(balance, perSurplus), i32x4.mul(shortage, perShortage));
    const estimate = i32x4.add(i32x4.shr_s(sum, BALANCE_BITS), matching);
    const limit = i32x4.add(
      i32x4.shr_s(i32x4.mul(v128.load(thresholds.address(threshold)), heat), THRESHOLD_BITS),
      slack,
    );
    for (let passed = i32x4.bitmask(i32x4.le_s(estimate, limit)); passed; passed &= passed - 1) {
      const unmatchedBefore = unmatched;
      const change = tryMove(shape, block + ctz(passed), limitAt(threshold + ctz(passed)));
      if (change === REJECTED) continue;
      record(change, unmatchedBefore);
      break;
    }
  }
}

function tryRandomArrow(): void {
  const unmatchedBefore = unmatched;
  const cell = blocks[randomBelow(blockCount)] + randomBelow(4);
  const change = tryArrow(cell, randomBelow(6), limitAt(randomBelow(THRESHOLDS)));
  if (change !== REJECTED) record(change, unmatchedBefore);
}

/** Goes on for about this many steps, and says whether the job is finished. */
export function advance(count: f64): bool {
  const until = steps + count;
  while (blockCount > 0 && steps < stepLimit && progress < 1 && !isTargetMet) {
    if (steps >= until) return false;
    followSchedule();
    const length = <i32>min(<f64>min(blockCount, BLOCKS_PER_SCAN), stepLimit - steps);
    scan(randomShape(), randomBelow(blockCount), length);
    if (bentWeight !== 0) for (let i = 0; i < length; i += 16) tryRandomArrow();
    steps += length;
    progress += pace * length;
  }
  assert(penalty === recount());
  return true;
}
