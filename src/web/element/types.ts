import type { ArrowmaskError, Result } from '../../index.ts';

type OfSearch = 'seed' | 'steps' | 'seconds';

/** A mask that was given in the `mask` attribute has no seed, steps or seconds. */
export type Shown = Omit<Result, OfSearch> & Partial<Pick<Result, OfSearch>>;

interface Events extends Omit<HTMLElementEventMap, 'error'> {
  generated: CustomEvent<Shown>;
  error: CustomEvent<ArrowmaskError>;
}

interface Listening {
  addEventListener<Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
}

/** `result` is undefined while a search runs, and after a failure. */
export type ArrowMaskElement = Listening & HTMLElement & { readonly result: Shown | undefined };
