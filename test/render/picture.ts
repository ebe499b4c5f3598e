import { PNG } from 'pngjs';

/** The pixels of a PNG. `at` gives [red, green, blue, alpha]. */
export function readPng(bytes) {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  const at = (x, y) => [...data.subarray(4 * (Math.floor(y) * width + Math.floor(x))).subarray(0, 4)];
  const isInk = (x, y) => at(x, y)[3] > 128 && Math.max(...at(x, y).slice(0, 3)) < 140;
  /** The dark pixels of a box, counted from its corner. */
  function inkIn(left, top, boxWidth, boxHeight) {
    const points = [];
    for (let y = 0; y < boxHeight; y++) {
      for (let x = 0; x < boxWidth; x++) if (isInk(left + x, top + y)) points.push([x, y]);
    }
    return points;
  }
  return { width, height, at, isInk, inkIn };
}
