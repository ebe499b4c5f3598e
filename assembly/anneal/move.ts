// Scores one move exactly, cheapest terms first, and makes it if it stays within the limit.
import { noteChange } from './best';
import { closedBalance, closedShortage, clustersAt, surveyClusters, surveyed } from './clusters';
import { staysConnected } from './connectivity';
import {
  bannedRelief,
  deadEndRelief,
  isMovable,
  nearbySurplus,
  nearbyUnmatched,
  recountNode,
  refreshAround,
  relieve,
  turnCell,
} from './estimates';
import { ACROSS, DOWN, STRIDE } from './geometry';
import { bannedAcross, bannedDown, bias, borders, cutOuts } from './layout';
import {
  arrowPenaltyChange,
  beginChanges,
  CLUE,
  forceArrow,
  log,
  logLength,
  mendChanges,
  RUNS,
  removeClue,
  removeRun,
  setNode,
  UNOWNED,
  undoChanges,
  unmatched,
} from './matching';
import { after, before, doubleJoinPenalty, flipWall, joinPenalty, runThrough, walls } from './pattern';
import { Shape } from './shapes';
import {
  bannedWeight,
  bentWeight,
  breachWeight,
  clueWeight,
  deadEndWeight,
  doubleWeight,
  hasDoubles,
  letterWeight,
  longAbove,
} from './weights';
import { count, firstCell, hemmedIn, isolated, RIM, startsAcross, startsDown, withNeighbours } from './window';

export const REJECTED: i64 = i64.MAX_VALUE;

/** What an unmatched run or clue cell costs at this point of the job. */
export let unmatchedWeight: i64 = 0;
/** The least that a run costs which has no clue cell to itself. */
export let surplusWeight: i64 = 0;
/** How far a move may pass the limit before the terms that are scored last, which can give something back. */
let leeway: i64 = 0;
let leastLeeway: i64 = 0;
let maySplit: bool = false;

export function setUnmatchedWeight(weight: i64): void {
  unmatchedWeight = weight;
  surplusWeight = hasDoubles ? min(doubleWeight, weight) : weight;
}

export function setMoveRules(least: i64, points: i64, splitting: bool): void {
  leastLeeway = least;
  leeway = points;
  maySplit = splitting;
}

const OUT_OF_REACH: i64 = 1 << 62;
let changesLongWord: bool = false;

/** The longest run that a flip of this cell would change. */
function longestAt(cell: i32): i32 {
  const beside = max(
    max<i32>(before[ACROSS + cell], after[ACROSS + cell]),
    max<i32>(before[DOWN + cell], after[DOWN + cell]),
  );
  return select(beside, max(runThrough(ACROSS + cell), runThrough(DOWN + cell)), walls.at(cell) !== 0);
}

/** The change in the terms of runs and single cells. */
function lineChange(shape: Shape, anchor: i32): i64 {
  let change: i64 = 0;
  let longest = 0;
  let movable = 1;
  for (let i = 0; i < shape.size; i++) {
    const cell = anchor + shape.cells[i];
    movable &= isMovable[cell];
    longest = max(longest, longestAt(cell));
    const join = joinPenalty(ACROSS + cell) + joinPenalty(DOWN + cell) + letterWeight - clueWeight - <i64>bias[cell];
    change += select(join, -join, walls.at(cell) !== 0);
  }
  for (let slot = 0; slot < 4 * shape.alignedCount; slot += 4) {
    const first = anchor + shape.aligned[slot];
    const second = anchor + shape.aligned[slot + 1];
    const direction = shape.aligned[slot + 2];
    const gap = shape.aligned[slot + 3];
    const both = doubleJoinPenalty(before[direction + first], gap, after[direction + second]);
    change += select(
      select(both, -both, walls.at(first) === walls.at(second)),
      0,
      <i32>after[direction + first] >= gap,
    );
  }
  changesLongWord = longest > longAbove;
  return select(change, OUT_OF_REACH, movable !== 0);
}

function bannedStarts(origin: i32, pattern: u64): u64 {
  return (startsAcross(pattern) & bannedAcross.window(origin)) | (startsDown(pattern) & bannedDown.window(origin));
}

function rematch(origin: i32, old: u64, now: u64): void {
  beginChanges();
  const oldAcross = startsAcross(old);
  const oldDown = startsDown(old);
  const newAcross = startsAcross(now);
  const newDown = startsDown(now);
  for (let rest = oldAcross & ~newAcross; rest; rest &= rest - 1)
    inline.always(removeRun(RUNS + ACROSS + firstCell(origin, rest)));
  for (let rest = oldDown & ~newDown; rest; rest &= rest - 1)
    inline.always(removeRun(RUNS + DOWN + firstCell(origin, rest)));
  for (let rest = old & ~now; rest; rest &= rest - 1) removeClue(firstCell(origin, rest));
  for (let rest = newAcross & ~oldAcross; rest; rest &= rest - 1)
    setNode(RUNS + ACROSS + firstCell(origin, rest), UNOWNED);
  for (let rest = newDown & ~oldDown; rest; rest &= rest - 1) setNode(RUNS + DOWN + firstCell(origin, rest), UNOWNED);
  for (let rest = now & ~old; rest; rest &= rest - 1) setNode(firstCell(origin, rest), CLUE);
  mendChanges(0);
}

function flipWalls(shape: Shape, anchor: i32): i64 {
  let crossings: i64 = 0;
  for (let i = 0; i < shape.size; i++) crossings += flipWall(anchor + shape.cells[i]);
  return crossings;
}

function keepMatching(): void {
  for (let i = 0; i < logLength; i++) {
    const node = log[i] >> 8;
    inline.always(recountNode(node));
    if (node < RUNS) noteChange(node);
  }
}

function moveRelief(origin: i32, oldFaults: u64, newFaults: u64, relief: i32): void {
  for (let rest = oldFaults ^ newFaults; rest; rest &= rest - 1) {
    relieve(firstCell(origin, rest), newFaults & rest & -rest ? relief : -relief);
  }
}

/** Returns the change in the penalty, which leaves out what is unmatched, or REJECTED. */
export function tryMove(shape: Shape, anchor: i32, limit: i64): i64 {
  const origin = anchor + shape.origin;
  const flips = shape.flips;
  const old = walls.window(origin);
  const now = old ^ flips;
  const border = borders.window(origin);
  const oldDeadEnds = hemmedIn(old) & ~border;
  const newDeadEnds = hemmedIn(now) & ~border;
  const oldBanned = bannedStarts(origin, old);
  const newBanned = bannedStarts(origin, now);
  const blemishes =
    deadEndWeight * <i64>(count(newDeadEnds) - count(oldDeadEnds)) +
    bannedWeight * <i64>(count(newBanned) - count(oldBanned)) +
    breachWeight * <i64>(count(isolated(now)) - count(isolated(old)));
  let change = blemishes + inline.always(lineChange(shape, anchor));

  const oldAcross = ~(walls.window(origin + 1) | walls.window(origin + 2));
  const oldDown = ~(walls.window(origin + STRIDE) | walls.window(origin + 2 * STRIDE));
  const newAcross = ~((walls.window(origin + 1) ^ (flips >> 8)) | (walls.window(origin + 2) ^ (flips >> 16)));
  const newDown = ~(
    (walls.window(origin + STRIDE) ^ (flips >> 1)) |
    (walls.window(origin + 2 * STRIDE) ^ (flips >> 2))
  );
  const inLayout = ~cutOuts.window(origin);
  const touching = withNeighbours(flips);
  const seeds = touching | (oldAcross ^ newAcross) | (oldDown ^ newDown);
  let clusters = -inline.always(surveyClusters(old & inLayout, seeds, border, oldAcross, oldDown));
  const oldSurveyed = surveyed;
  const oldBalance = closedBalance;
  const oldShortage = closedShortage;
  clusters += inline.always(surveyClusters(now & inLayout, seeds, border, newAcross, newDown));

  const runs = count(startsAcross(now)) + count(startsDown(now)) - count(startsAcross(old)) - count(startsDown(old));
  const balance = runs - count(now) + count(old);
  const nearby = <i32>nearbySurplus[anchor + shape.centre];
  const reach = oldSurveyed | surveyed;
  const openSurplus = select(nearby - oldBalance, 0, (reach & (border | RIM)) !== 0);
  const openShortage = max(closedBalance - oldBalance - balance - openSurplus, 0) - max(-openSurplus, 0);
  const shortage = closedShortage - oldShortage + openShortage;
  let expected = surplusWeight * <i64>balance + (surplusWeight + unmatchedWeight) * <i64>shortage;
  if (hasDoubles) expected -= unmatchedWeight * <i64>nearbyUnmatched[anchor + shape.centre];
  const hope = select(leeway, leastLeeway, changesLongWord);
  if (change + clusters + expected > limit + hope) return REJECTED;

  const unmatchedBefore = unmatched;
  rematch(origin, old, now);
  const allowance = limit - unmatchedWeight * <i64>(unmatched - unmatchedBefore);
  if (bentWeight | doubleWeight) change += arrowPenaltyChange();
  if (change + clusters > allowance + hope) {
    undoChanges();
    return REJECTED;
  }

  const reachesOut = (reach & RIM) !== 0;
  if (reachesOut) clusters = -clustersAt(origin, touching);
  change += flipWalls(shape, anchor);
  if (reachesOut) clusters += clustersAt(origin, touching);
  change += clusters;
  if (change > allowance || !(maySplit || staysConnected(origin, flips))) {
    flipWalls(shape, anchor);
    undoChanges();
    return REJECTED;
  }

  for (let i = 0; i < shape.size; i++) turnCell(anchor + shape.cells[i]);
  for (let i = 0; i < shape.size; i++) refreshAround(anchor + shape.cells[i]);
  moveRelief(origin, oldDeadEnds, newDeadEnds, deadEndRelief);
  moveRelief(origin, oldBanned, newBanned, bannedRelief);
  keepMatching();
  return change;
}

/** Changes arrows alone, which matters only where bent ones have a weight. */
export function tryArrow(cell: i32, arrow: i32, limit: i64): i64 {
  const unmatchedBefore = unmatched;
  beginChanges();
  if (!forceArrow(cell, arrow)) return REJECTED;
  mendChanges(cell);
  const change = arrowPenaltyChange();
  if (unmatched > unmatchedBefore || change > limit) {
    undoChanges();
    return REJECTED;
  }
  keepMatching();
  return change;
}
