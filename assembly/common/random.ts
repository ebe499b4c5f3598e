const GOLDEN_GAMMA: u64 = 0x9e3779b97f4a7c15;

let state: u64 = 0;

export function seedRandom(seed: u32): void {
  state = <u64>seed * 0xd1342543de82ef95;
}

/** splitmix64. One draw has bits enough for several small choices. */
export function randomBits(): u64 {
  state += GOLDEN_GAMMA;
  let z = state;
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return z ^ (z >> 31);
}

export function randomBelow(limit: i32): i32 {
  return <i32>(((randomBits() >> 32) * <u64>limit) >> 32);
}
