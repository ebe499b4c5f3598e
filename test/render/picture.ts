import { PNG } from 'pngjs';

/** The pixels of a PNG. `at` gives [red, green, blue, alpha]. */
export function readPng(bytes) {
  const { width, height, data } = PNG.sync.read(Buffer.from(bytes));
  const at = (x, y) => [...data.subarray(4 * (Math.floor(y) * width + Math.floor(x))).subarray(0, 4)];
  function isInk(x, y) {
    const i = 4 * (y * width + x);
    return data[i + 3] > 128 && Math.max(data[i], data[i + 1], data[i + 2]) < 140;
  }
  /** The dark pixels of a box, counted from its corner. */
  function inkIn(left, top, boxWidth, boxHeight) {
    const points = [];
    for (let y = 0; y < boxHeight; y++) {
      for (let x = 0; x < boxWidth; x++) if (isInk(left + x, top + y)) points.push([x, y]);
    }
    return points;
  }
  return { width, height, at, inkIn };
}
