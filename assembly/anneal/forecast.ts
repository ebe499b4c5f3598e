// What a move does to clusters and to the matching, as far as its window shows.
import { STRIDE } from './geometry';
import { borders, cutOuts } from './layout';
import { nearbySurplus, nearbyUnmatched } from './nearby';
import { walls } from './pattern';
import { hasDoubles, smallClusterPenalty, surplusWeight, unmatchedWeight } from './weights';
import { count, extentOf, RIM, startsAcross, startsDown, withNeighbours } from './window';

// What the last `surveyClusters` found besides the penalty.
let surveyed: u64 = 0;
/** Runs less clue cells, in the clusters that cannot trade runs with any other. */
let closedBalance: i32 = 0;
/** How many clue cells of those clusters are bound to go without a run. */
let closedShortage: i32 = 0;

/**
 * The penalty of the clusters of the seeds, as far as the window shows them. `across` and `down` are the cells that a
 * run follows: only a clue cell of the same cluster can take that run.
 */
function surveyClusters(clues: u64, seeds: u64, border: u64, across: u64, down: u64): i64 {
  let penalty: i64 = 0;
  let balanceSum = 0;
  let shortageSum = 0;
  let seen: u64 = 0;
  for (let rest = seeds & clues; rest; rest &= ~seen) {
    let cluster = withNeighbours(rest & -rest) & clues;
    let grown = withNeighbours(cluster) & clues;
    do {
      cluster = grown;
      grown = withNeighbours(cluster) & clues;
    } while (grown !== cluster);
    seen |= cluster;
    const size = count(cluster);
    penalty += smallClusterPenalty((2 * size - count(cluster & border)) >> 1, extentOf(cluster));
    const balance = select(0, count(cluster & across) + count(cluster & down) - size, (cluster & (border | RIM)) !== 0);
    balanceSum += balance;
    shortageSum += max(-balance, 0);
  }
  surveyed = seen;
  closedBalance = balanceSum;
  closedShortage = shortageSum;
  return penalty;
}

// What the last `forecast` found besides the change in the clusters.
/** About the least that the matching will cost more. */
export let expectedMatching: i64 = 0;
/** Whether a cluster touches the rim, which makes the forecast inexact. */
export let leavesWindow: bool = false;

function runsIn(pattern: u64): i32 {
  return count(startsAcross(pattern)) + count(startsDown(pattern));
}

/** The change in the penalty for clusters. */
export function forecast(origin: i32, flips: u64, centre: i32): i64 {
  const old = walls.window(origin);
  const now = old ^ flips;
  const border = borders.window(origin);
  const inLayout = ~cutOuts.window(origin);
  const right = walls.window(origin + 1);
  const farRight = walls.window(origin + 2);
  const below = walls.window(origin + STRIDE);
  const farBelow = walls.window(origin + 2 * STRIDE);
  const oldAcross = ~(right | farRight);
  const oldDown = ~(below | farBelow);
  const newAcross = ~((right ^ (flips >> 8)) | (farRight ^ (flips >> 16)));
  const newDown = ~((below ^ (flips >> 1)) | (farBelow ^ (flips >> 2)));
  const seeds = withNeighbours(flips) | (oldAcross ^ newAcross) | (oldDown ^ newDown);

  const oldPenalty = inline.always(surveyClusters(old & inLayout, seeds, border, oldAcross, oldDown));
  const oldSurveyed = surveyed;
  const oldBalance = closedBalance;
  const oldShortage = closedShortage;
  const newPenalty = inline.always(surveyClusters(now & inLayout, seeds, border, newAcross, newDown));
  const reach = oldSurveyed | surveyed;
  leavesWindow = (reach & RIM) !== 0;

  // Clusters at a border or at the rim may trade runs, so they are taken as one.
  const balance = runsIn(now) - runsIn(old) - count(now) + count(old);
  const openSurplus = select(<i32>nearbySurplus[centre] - oldBalance, 0, (reach & (border | RIM)) !== 0);
  const openShortage = max(closedBalance - oldBalance - balance - openSurplus, 0) - max(-openSurplus, 0);
  const shortage = closedShortage - oldShortage + openShortage;
  expectedMatching = surplusWeight * <i64>balance + (surplusWeight + unmatchedWeight) * <i64>shortage;
  if (hasDoubles) expectedMatching -= unmatchedWeight * <i64>nearbyUnmatched[centre];
  return newPenalty - oldPenalty;
}
