import * as v from 'valibot';
import { must, wholeNumber } from '../rules/check.ts';
import type { Effort, Progress } from '../search/types.ts';

export const MAX_THREADS = 256;
/** A batch remembers a hash of each of its masks, in a Set, which holds 2^24 entries at most. */
export const MAX_COUNT = 10_000_000;
/** An index names a stream of random numbers, and has 32 bits. */
export const MAX_START = 2_000_000_000;

export interface ThreadOptions {
  /** The most threads to search on. By default every core, where the work is worth starting them. */
  readonly threads?: number;
  /** Where a copy of `arrowmask/worker.js` is served, for pages whose policy forbids inlined workers. */
  readonly workerUrl?: string | URL;
}

/** How a batch is run. */
export interface BatchPlan extends ThreadOptions {
  /** How many different masks to give. */
  readonly count: number;
  /** The first index. By default 0. */
  readonly start?: number;
  readonly effort?: Effort;
  readonly signal?: AbortSignal;
  /** Reports on each search that is under way. */
  readonly onProgress?: (progress: Progress & { readonly index: number }) => void;
}

export function threadOptions() {
  const isUrl = (value: unknown): boolean => value instanceof URL || (typeof value === 'string' && value !== '');
  return {
    threads: v.optional(wholeNumber(1, MAX_THREADS)),
    workerUrl: v.optional(v.custom(isUrl, must('a URL'))),
  };
}

export function batchOptions() {
  return { ...threadOptions(), count: wholeNumber(1, MAX_COUNT), start: v.optional(wholeNumber(0, MAX_START)) };
}
