export { loadMask } from './evaluation';
export { exchange, exportGrid, setShape } from './grid';
export { terms } from './ledger';
export { exportLocalScores, faultCount, localScores, validityPart } from './local';
export { applyWeights, lengthPenalty, lengthSurcharge, weights } from './weights';
