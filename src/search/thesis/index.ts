import type { Algorithm } from '../search.ts';

export declare const hillclimb: Algorithm;
export declare const genetic: Algorithm;
export declare const memetic: Algorithm;
