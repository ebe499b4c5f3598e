// The stride is the same for every layout, so that each step to a neighbour is a constant.
export const MAX_SIDE: i32 = 256;
export const MARGIN: i32 = 8;
export const STRIDE: i32 = MAX_SIDE + 2 * MARGIN;
export const CELLS: i32 = STRIDE * (STRIDE + MARGIN);
export const AREA: i32 = MAX_SIDE * MAX_SIDE;

/** Tables that exist once for each direction hold the one across first, then the one down. */
export const ACROSS: i32 = 0;
export const DOWN: i32 = CELLS;
