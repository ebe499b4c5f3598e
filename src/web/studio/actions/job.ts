import { complain } from '../state/notices.ts';
import { type Job, state, update } from '../state/store.ts';

export interface JobControl {
  readonly signal: AbortSignal;
  readonly stopSignal: AbortSignal;
}

export function showFraction(fraction: number): void {
  if (state.job) update({ job: { ...state.job, fraction } });
}

/**
 * Runs one job at a time, in place of any other. `finish` gets the outcome unless the job was cancelled. A failure
 * becomes a message, unless stopping caused it.
 */
export async function runJob<Outcome>(
  kind: Job['kind'],
  work: (control: JobControl) => Promise<Outcome>,
  finish?: (outcome: Outcome) => void,
): Promise<void> {
  state.job?.cancel();
  const cancelling = new AbortController();
  const stopping = new AbortController();
  const clear = (): void => update({ job: undefined, preview: undefined });
  const cancel = (): void => {
    cancelling.abort();
    clear();
  };
  update({ job: { kind, stop: () => stopping.abort(), cancel }, notice: undefined });
  try {
    const outcome = await work({ signal: cancelling.signal, stopSignal: stopping.signal });
    if (cancelling.signal.aborted) return;
    clear();
    finish?.(outcome);
  } catch (error) {
    if (cancelling.signal.aborted) return;
    clear();
    if (!stopping.signal.aborted) complain(error);
  }
}

/** For work that has no best result so far, where stopping is cancelling. */
export const eitherSignal = ({ signal, stopSignal }: JobControl): AbortSignal => AbortSignal.any([signal, stopSignal]);
