export type { Style, StyleName } from './style.ts';
export type { WeightsInput } from './weights.ts';
