import { clusterPenalty } from '../common/cluster-penalty';
import { STRIDE } from './geometry';
import { borders } from './layout';
import { freshMarks, marks, queue } from './marks';
import { cluesIn, isClue } from './pattern';
import { smallClusterPenalty } from './weights';
import { count, extentOf, firstCell, RIM, withNeighbours } from './window';

/** The penalty of the cluster of this cell. Nothing if it is no clue cell or already has the mark. */
export function clusterAt(seed: i32, mark: u32): i64 {
  if (!isClue(seed) || marks[seed] === mark) return 0;
  marks[seed] = mark;
  queue[0] = seed;
  let halves = 0;
  let top = STRIDE;
  let left = STRIDE;
  let bottom = 0;
  let right = 0;
  for (let next = 0, found = 1; next < found; next++) {
    const cell = queue[next];
    const row = <i32>(<u32>cell / STRIDE);
    const column = cell - row * STRIDE;
    halves += 2 - borders.at(cell);
    top = min(top, row);
    bottom = max(bottom, row);
    left = min(left, column);
    right = max(right, column);
    const origin = cell - STRIDE - 1;
    for (let near = cluesIn(origin) & 0x070507; near; near &= near - 1) {
      const neighbour = firstCell(origin, near);
      if (marks[neighbour] === mark) continue;
      marks[neighbour] = mark;
      queue[found++] = neighbour;
    }
  }
  return clusterPenalty(halves >> 1, max(bottom - top, right - left) + 1);
}

/** The penalty of the clusters of these cells of a window, however far they reach. */
export function clustersAt(origin: i32, seeds: u64): i64 {
  const mark = freshMarks(1);
  let penalty: i64 = 0;
  for (let rest = seeds & cluesIn(origin); rest; rest &= rest - 1) penalty += clusterAt(firstCell(origin, rest), mark);
  return penalty;
}

// What the last `surveyClusters` found besides the penalty.
export let surveyed: u64 = 0;
/** Runs less clue cells, in the clusters that cannot trade runs with any other. */
export let closedBalance: i32 = 0;
/** How many clue cells of those clusters are bound to go without a run. */
export let closedShortage: i32 = 0;

/**
 * The penalty of the clusters of the seeds, as far as the window shows them. `across` and `down` are the cells that a
 * run follows: only a clue cell of the same cluster can take that run.
 */
export function surveyClusters(clues: u64, seeds: u64, border: u64, across: u64, down: u64): i64 {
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
