import { anneal } from './anneal/index.ts';
import type { Algorithm } from './search.ts';
import * as thesis from './thesis/index.ts';
import type { AlgorithmName } from './types.ts';

export const ALGORITHMS: Readonly<Record<AlgorithmName, Algorithm>> = { anneal, ...thesis };
