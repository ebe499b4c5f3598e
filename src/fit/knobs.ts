import type { Rules } from '../rules/rules.ts';
import { LONGEST_LISTED_WORD, THESIS_WEIGHTS, type WeightsInput } from '../rules/weights.ts';
import { CLUSTER_SIZES, type Feature, type Tally } from './tally.ts';

/** One number that is fitted: the price of each occurrence of a feature. */
export interface Knob {
  readonly name: string;
  readonly count: (tally: Tally) => number;
  readonly start: number;
  readonly min: number;
  readonly max: number;
}

/** Prices stay below those of invalid masks, so that a mask's score still tells the two apart. */
const DEAREST = 1400;
const CHEAPEST = -600;

/** The product of two long words' lengths, typically. It puts `longCrossing` on the scale of the other prices. */
export const TYPICAL_PRODUCT = 60;

/** If a cluster could grow for nothing, one might swallow the grid. */
const CHEAPEST_CLUSTER_STEP = 40;

function knob(name: string, count: Feature | Knob['count'], start: number, min = CHEAPEST, max = DEAREST): Knob {
  return { name, count: typeof count === 'string' ? (tally) => tally.get(count) : count, start, min, max };
}

const sumOverWords =
  (value: (length: number) => number) =>
  (tally: Tally): number =>
    tally.lengths.reduce((sum, length) => sum + value(length) * tally.get(`length${length}`), 0);

function lengthKnobs({ shortestWord, longestWord }: Rules): Knob[] {
  const knobs: Knob[] = [];
  for (
    let listed = Math.min(shortestWord, LONGEST_LISTED_WORD);
    listed <= Math.min(longestWord, LONGEST_LISTED_WORD);
    listed++
  ) {
    const count = sumOverWords((length) => (Math.min(length, LONGEST_LISTED_WORD) === listed ? 1 : 0));
    knobs.push(knob(`wordLength${listed}`, count, THESIS_WEIGHTS.wordLength[listed]));
  }
  if (longestWord <= LONGEST_LISTED_WORD) return knobs;
  const lettersPastTable = sumOverWords((length) => Math.max(0, length - LONGEST_LISTED_WORD));
  return [...knobs, knob('wordLengthStep', lettersPastTable, THESIS_WEIGHTS.wordLengthStep, 0)];
}

/**
 * The price of a clue cell is not among them: the clue cells are the words less the double cells, so it would say
 * nothing new. Clusters are priced by what each further cell adds, which keeps their table rising.
 */
export function knobsFor(rules: Rules): Knob[] {
  const { onceEnclosed, deadEnd, cluster, clusterStep, longCrossing } = THESIS_WEIGHTS;
  const longCrossings = (tally: Tally): number => tally.get('longCrossingProducts') / TYPICAL_PRODUCT;
  return [
    knob('onceEnclosed', (tally) => tally.get('letterCells') - tally.get('crossed'), onceEnclosed),
    ...lengthKnobs(rules),
    knob('longCrossing', longCrossings, longCrossing * TYPICAL_PRODUCT, 0, 4 * TYPICAL_PRODUCT),
    ...CLUSTER_SIZES.map((size) =>
      knob(`cluster${size}`, `clustersFrom${size}`, cluster[size] - cluster[size - 1], 0, clusterStep),
    ),
    knob('clusterStep', 'cellsPastListedClusters', clusterStep, CHEAPEST_CLUSTER_STEP, clusterStep),
    knob('deadEnd', 'deadEnds', deadEnd, 0),
    knob('bentArrow', 'bentArrows', 0),
    ...(rules.pairs.length > 0 ? [knob('doubleCell', 'doubleCells', 0)] : []),
  ];
}

/** The weights of a style with these prices. Those that equal the default are left out. */
export function weightsFrom(knobs: readonly Knob[], prices: readonly number[]): WeightsInput {
  const price = new Map(knobs.map(({ name }, i) => [name, Math.round(prices[i])]));
  price.set('longCrossing', Math.round((price.get('longCrossing') ?? 0) / TYPICAL_PRODUCT));
  let chain = 0;
  for (const size of CLUSTER_SIZES) {
    chain += price.get(`cluster${size}`) ?? 0;
    price.set(`cluster${size}`, chain);
  }
  const changed = (name: string, standard: number): boolean => (price.get(name) ?? standard) !== standard;
  const entries = Object.entries(THESIS_WEIGHTS).flatMap(([key, standard]): [string, unknown][] => {
    if (!Array.isArray(standard)) return changed(key, standard) ? [[key, price.get(key)]] : [];
    const indices = [...standard.keys()].filter((i) => changed(`${key}${i}`, standard[i]));
    return indices.length > 0 ? [[key, Object.fromEntries(indices.map((i) => [i, price.get(`${key}${i}`)]))]] : [];
  });
  return Object.fromEntries(entries);
}
