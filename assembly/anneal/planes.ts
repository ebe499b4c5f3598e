/** A flat array at a fixed address, without bounds checks or a header. */
@unmanaged
export class Plane<T> {
  [key: number]: T;

  @inline
  @operator('[]')
  get(index: i32): T {
    return load<T>(this.address(index));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: T): void {
    store<T>(this.address(index), value);
  }

  @inline
  address(index: i32): usize {
    return changetype<usize>(this) + ((<usize>index) << alignof<T>());
  }
}

// The stride is the same for every layout, so that each step to a neighbour is a constant.
export const MAX_SIDE: i32 = 256;
export const MARGIN: i32 = 8;
export const STRIDE: i32 = MAX_SIDE + 2 * MARGIN;
export const CELLS: i32 = STRIDE * (STRIDE + MARGIN);
export const AREA: i32 = MAX_SIDE * MAX_SIDE;

/** Planes that exist once for each direction hold the one across first, then the one down. */
export const ACROSS: i32 = 0;
export const DOWN: i32 = CELLS;
