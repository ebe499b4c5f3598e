import fc from 'fast-check';

/** Rows of mask text in which the cells that pass the test are letters and the others are cut out. */
export const drawLayout = (width, height, isInside) =>
  Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => (isInside(row, column) ? '0' : '#')).join(''),
  );

const distance = (row, column, centre) => Math.hypot(row - centre, column - centre);

export const AWKWARD_LAYOUTS = {
  heart: drawLayout(21, 19, (row, column) => {
    const [x, y] = [(column - 10) / 8.5, (10 - row) / 8];
    return (x * x + y * y - 1) ** 3 - x * x * y ** 3 < 0;
  }),
  ring: drawLayout(21, 21, (row, column) => distance(row, column, 10) < 10.4 && distance(row, column, 10) > 5.5),
  staircase: drawLayout(20, 20, (row, column) => Math.abs(row - column) <= 3),
  risingStaircase: drawLayout(20, 20, (row, column) => Math.abs(19 - row - column) <= 3),
  wideStrip: drawLayout(60, 3, () => true),
  tallStrip: drawLayout(3, 60, () => true),
  frame: drawLayout(20, 20, (row, column) => Math.min(row, column, 19 - row, 19 - column) < 3),
  holes: drawLayout(21, 21, (row, column) => row % 4 !== 2 || column % 4 !== 2),
  islands: drawLayout(20, 13, (row, column) => row !== 6 && column % 7 !== 6),
  smallest: drawLayout(3, 3, () => true),
};

/** Rectangles with blocks and single cells cut out. Some have no mask. */
export const anyLayout = (largest = 16) =>
  fc
    .record({
      width: fc.integer({ min: 3, max: largest }),
      height: fc.integer({ min: 3, max: largest }),
      holes: fc.array(fc.tuple(fc.nat(largest), fc.nat(largest), fc.nat(3), fc.nat(3)), { maxLength: 10, size: 'max' }),
    })
    .map(({ width, height, holes }) =>
      drawLayout(width, height, (row, column) =>
        holes.every(
          ([top, left, down, right]) => row < top || row > top + down || column < left || column > left + right,
        ),
      ),
    )
    .filter((rows) => rows.join('').includes('0'));
