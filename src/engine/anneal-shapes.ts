type Cell = readonly [row: number, column: number];

/** The cells that a move flips, with four bits for each column, and how often it is drawn. */
export interface Shape {
  readonly cells: number;
  readonly weight: number;
}

// Each stands for its turns and mirror images too. Many small swaps that keep runs and clue cells in balance need
// three or four cells.
const DRAWINGS: Readonly<Record<string, number>> = {
  x: 26,
  xx: 35,
  'x. .x': 42,
  'x.x': 33,
  'x.. ..x': 13,
  'xx x.': 18,
  'x.x x..': 18,
  'x.x ... x..': 18,
  'xx. ..x': 7,
  'x.x .x.': 7,
  'xx xx': 30,
  'x.x x.x': 30,
  'x.x ... x.x': 30,
};

/** Centred in 4 by 4 cells, which leaves the most room around it in the kernel's window. */
function pack(cells: readonly Cell[]): number {
  const [top, left] = [0, 1].map((axis) => {
    const places = cells.map((cell) => cell[axis]);
    const first = Math.min(...places);
    return Math.max(...places) - first < 2 ? first - 1 : first;
  });
  return cells.reduce((bits, [row, column]) => bits | (1 << (4 * (column - left) + row - top)), 0);
}

export function listShapes(): Shape[] {
  return Object.entries(DRAWINGS).flatMap(([drawing, weight]) => {
    let cells = drawing
      .split(' ')
      .flatMap((line, row) => [...line].flatMap((mark, column): Cell[] => (mark === 'x' ? [[row, column]] : [])));
    const images = new Set<number>();
    for (let i = 0; i < 8; i++) {
      cells = cells.map(([row, column]) => (i % 2 ? [column, row] : [row, -column]));
      images.add(pack(cells));
    }
    return [...images].map((image) => ({ cells: image, weight }));
  });
}
