import type { Mask } from '../../src/mask/mask.ts';
import type { Style } from '../../src/rules/style.ts';

/** No publisher's: words of 3 and 7 letters, hardly any of 5, many uncrossed letters, and two odd pairs. */
export const INVENTED_STYLE: Style = {
  version: 1,
  longestWord: 9,
  arrows: { 4: 'never' },
  pairs: ['12', '25'],
  weights: {
    onceEnclosed: 10,
    wordLength: { 2: 500, 3: -60, 4: 120, 5: 350, 6: 120, 7: -120, 8: 100, 9: 200 },
    longCrossing: 0,
    doubleCell: 60,
  },
};

export function rectangles(count: number): Mask[] {
  return Array.from({ length: count }, (_, i) => {
    const [width, height] = [13 + (i % 5), 13 + (i % 3)];
    return { width, height, cells: Array(width * height).fill('0') };
  });
}
