export { clusterWeights } from '../common/cluster-penalty';
export {
  accepted,
  acceptedUphill,
  advance,
  bestPenalty,
  bestUnmatched,
  finishWithin,
  schedule,
  start,
  steps,
} from './anneal';
export { writeBest } from './best';
export { biasIn, codesIn, flagsIn, setLayout } from './layout';
export { unmatched } from './nodes';
export { addShape } from './shapes';
export { fitsOneCell, runBreaches, runWeights, setSurcharges, setWeights } from './weights';
