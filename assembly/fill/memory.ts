// Memory holds the word groups, then the slots of one problem, then the trail, which grows as it must.

const PAGE_BITS = 16;
const TRAIL_ENTRY_BYTES: usize = 12;

let groupsEnd: usize = 0;
let top: usize = 0;
let capacity: usize = 0;
let trailing: bool = false;

function reserve(end: usize): void {
  if (end <= capacity) return;
  const missing = <i32>(end >> PAGE_BITS) + 1 - memory.size();
  if (missing > 0 && memory.grow(max(missing, memory.size() >> 2)) < 0) unreachable();
  capacity = (<usize>memory.size()) << PAGE_BITS;
}

/** Zeroed, and aligned for SIMD. */
export function allocate(bytes: usize): usize {
  const start = (top + 15) & ~15;
  top = start + bytes;
  reserve(top);
  memory.fill(start, 0, bytes);
  return start;
}

export function freeAll(): void {
  groupsEnd = __heap_base;
  freeProblem();
}

export function freeProblem(): void {
  top = groupsEnd;
  trailing = false;
}

/** What was allocated so far outlives `freeProblem`. */
export function keepAllocated(): void {
  groupsEnd = top;
}

/** Changes before the first decision are never undone, so they need no trail. */
export function setTrailing(on: bool): void {
  trailing = on;
}

export function trailMark(): usize {
  return top;
}

/** Stores eight bytes so that `undoTo` can take them back. */
export function change(address: usize, value: u64): void {
  if (trailing) {
    if (top + TRAIL_ENTRY_BYTES > capacity) reserve(top + TRAIL_ENTRY_BYTES);
    store<u32>(top, <u32>address);
    store<u64>(top, load<u64>(address), 4);
    top += TRAIL_ENTRY_BYTES;
  }
  store<u64>(address, value);
}

export function undoTo(mark: usize): void {
  for (let entry = top; entry > mark; ) {
    entry -= TRAIL_ENTRY_BYTES;
    store<u64>(load<u32>(entry), load<u64>(entry, 4));
  }
  top = mark;
}
