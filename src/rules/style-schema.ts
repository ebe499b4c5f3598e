import { ARROWS } from '../mask/arrows.ts';
import { MAX_SIDE } from '../mask/mask.ts';
import { THESIS_RULES } from './rules.ts';
import type { Style } from './style.ts';
import { ARROW_PLACES, BORDERS, PAIRS, STYLE_VERSION, weightRange } from './style-check.ts';
import { MAX_WEIGHT, THESIS_WEIGHTS, type Weights } from './weights.ts';

const WEIGHT_DESCRIPTIONS: Readonly<Record<keyof Weights, string>> = {
  uncovered: 'For a letter cell in no word.',
  overlap: 'For a letter cell in two words of one direction.',
  crossed: 'For a letter cell in one word across and one down.',
  onceEnclosed: 'For a letter cell in one word, with walls on two opposite sides.',
  onceOpen: 'For any other letter cell in one word.',
  wordLength: 'For a word, by its length from 0 to 15.',
  wordLengthStep: 'For each letter of a word past 15.',
  longCrossing: 'Multiplies the product of the lengths of two long words that cross.',
  longCrossingAbove: 'A crossing is long where both words are longer than this.',
  cluster: 'For a chain of touching clue cells, by its size from 0 to 7.',
  clusterStep: 'For each cell of a cluster past 7.',
  clusterPercent: "Percent of the chain's penalty, by how far a cluster's extent is below its size: 0, 1, 2 or more.",
  squareClusterDiscount: 'Taken off a cluster of size 4 and extent 2.',
  unenclosed: 'For a word that starts right after a letter.',
  deadEnd: 'For a letter cell off the border with walls on three or four sides.',
  bentArrow: 'For each of the arrows 3 to 6.',
  doubleCell: 'For a clue cell with two arrows.',
  clueCell: 'For any clue cell.',
};

const ARROW_DESCRIPTIONS = [
  'Right.',
  'Down.',
  'Right, then down.',
  'Left, then down.',
  'Up, then right.',
  'Down, then right.',
];

const closed = (properties: object): object => ({ type: 'object', properties, additionalProperties: false });

const integer = (minimum: number, maximum: number): object => ({ type: 'integer', minimum, maximum });

function table(entry: object, size: number): object {
  const indices = Array.from({ length: size }, (_, index) => String(index));
  return {
    anyOf: [
      { type: 'array', items: entry, maxItems: size },
      { type: 'object', propertyNames: { enum: indices }, additionalProperties: entry },
    ],
  };
}

function weightsSchema(): object {
  const entries = Object.entries(THESIS_WEIGHTS).map(([key, standard]) => {
    const weight = integer(...weightRange(key));
    const shape = Array.isArray(standard) ? table(weight, standard.length) : weight;
    return [key, { description: WEIGHT_DESCRIPTIONS[key as keyof Weights], ...shape, default: standard }];
  });
  return closed(Object.fromEntries(entries));
}

/** The JSON Schema of a style file, for editors. It cannot see contradictions between keys, as `parseStyle` does. */
export function styleJsonSchema(): object {
  const { shortestWord, longestWord, border, variety } = THESIS_RULES;
  const arrows = ARROWS.map((arrow) => [
    arrow,
    { description: ARROW_DESCRIPTIONS[arrow - 1], enum: ARROW_PLACES, default: THESIS_RULES.arrows[arrow] },
  ]);
  const properties: Record<keyof Style, object> = {
    $schema: { type: 'string' },
    version: { description: 'The version of the file format.', const: STYLE_VERSION },
    name: { type: 'string' },
    description: { type: 'string' },
    shortestWord: { description: 'The fewest letters of a word.', ...integer(2, MAX_SIDE), default: shortestWord },
    longestWord: { description: 'The most letters of a word.', ...integer(2, MAX_SIDE), default: longestWord },
    arrows: { description: 'Which clue cells may hold each arrow.', ...closed(Object.fromEntries(arrows)) },
    pairs: { description: 'The pairs of arrows that may share a cell.', type: 'array', items: { enum: PAIRS } },
    border: {
      description: 'With "alternating", the top row and the left column alternate clue and letter.',
      enum: BORDERS,
      default: border,
    },
    variety: {
      description: 'The most points that the seed adds to, or takes off, the price of a clue cell in each place.',
      ...integer(0, MAX_WEIGHT),
      default: variety,
    },
    weights: { description: 'Penalties. A mask with a lower total is better.', ...weightsSchema() },
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'arrowmask style',
    description: 'A house style. It names only what differs from the default.',
    ...closed(properties),
  };
}
