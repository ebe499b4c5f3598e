// The slots that wait to be revised, in a ring.
import { allocate } from './memory';
import { Slot, slotCount } from './slots';

/** Small slots are cheap to revise and fail soonest, so the smallest of this many goes first. */
const LOOKAHEAD = 16;

let ring: usize = 0;
let wrap = 0;
let head = 0;
export let waiting = 0;

function placeAt(i: i32): usize {
  return ring + (((head + i) & wrap) << 2);
}

export function openQueue(): void {
  wrap = (1 << (32 - clz(slotCount))) - 1;
  ring = allocate((wrap + 1) << 2);
  head = 0;
  waiting = 0;
}

export function enqueue(slot: Slot): void {
  if (slot.queued) return;
  slot.queued = true;
  store<Slot>(placeAt(waiting++), slot);
}

export function dequeue(): Slot {
  let place = placeAt(0);
  for (let i = min(waiting, LOOKAHEAD) - 1; i > 0; i--) {
    if (load<Slot>(placeAt(i)).count < load<Slot>(place).count) place = placeAt(i);
  }
  const slot = load<Slot>(place);
  store<Slot>(place, load<Slot>(placeAt(0)));
  head++;
  waiting--;
  slot.queued = false;
  return slot;
}

export function clearQueue(): void {
  while (waiting > 0) load<Slot>(placeAt(--waiting)).queued = false;
}
