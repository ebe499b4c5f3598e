import { Table } from './table';

const LARGEST_LISTED = 7;
// Places in `clusterWeights`, after the chain penalties of the sizes 0 to 7.
const STEP = 8;
const PERCENT = 9;
const SQUARE_DISCOUNT = 12;
export const CLUSTER_WEIGHTS = 13;

/** Filled by the host. */
export const clusterWeights = changetype<Table<i32>>(memory.data(4 * CLUSTER_WEIGHTS, 16));

export function clusterPenalty(size: i32, extent: i32): i64 {
  const listed = min(size, LARGEST_LISTED);
  const chain = <i64>clusterWeights[listed] + <i64>clusterWeights[STEP] * (size - listed);
  const hundredths = chain * clusterWeights[PERCENT + min(max(size - extent, 0), 2)] + 50;
  // Division cuts towards zero, and the rule is to round down.
  const rounded = select<i64>(hundredths - 99, hundredths, hundredths < 0) / 100;
  return rounded - select<i32>(clusterWeights[SQUARE_DISCOUNT], 0, size === 4 && extent === 2);
}
