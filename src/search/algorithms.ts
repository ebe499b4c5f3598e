import { anneal } from './anneal/index.ts';
import type { Algorithm } from './search.ts';
import { genetic, hillclimb, memetic } from './thesis/index.ts';
import type { AlgorithmName } from './types.ts';

export const ALGORITHMS: Readonly<Record<AlgorithmName, Algorithm>> = { anneal, genetic, hillclimb, memetic };
