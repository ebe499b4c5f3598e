import { NumberField } from '../controls/fields.tsx';
import { type WeightName, weightOf, withWeight } from '../model/styles.ts';
import { commit } from '../state/history.ts';
import { state } from '../state/store.ts';

const MAX_WEIGHT = 1_000_000;

type Row = readonly [label: string, name: WeightName, index?: number];

const table = (name: WeightName, from: number, to: number, label: (index: number) => string): Row[] =>
  Array.from({ length: to - from + 1 }, (_, i) => [label(from + i), name, from + i]);

const GROUPS: Readonly<Record<string, readonly Row[]>> = {
  'Letter cells': [
    ['In two words', 'crossed'],
    ['In one, enclosed', 'onceEnclosed'],
    ['In one, open', 'onceOpen'],
    ['Dead end', 'deadEnd'],
    ['Long crossing, times', 'longCrossing'],
    ['Long is more than', 'longCrossingAbove'],
  ],
  'Word length': [
    ...table('wordLength', 2, 15, (length) => `${length} letters`),
    ['Each further letter', 'wordLengthStep'],
  ],
  'Clue cells': [
    ['Each clue cell', 'clueCell'],
    ['Double cell', 'doubleCell'],
    ['Bent arrow', 'bentArrow'],
  ],
  'Clusters of clue cells': [
    ...table('cluster', 0, 7, (size) => `Size ${size}`),
    ['Each further cell', 'clusterStep'],
    ...table('clusterPercent', 0, 2, (bend) => `${['Straight', 'Bent', 'Compact'][bend]}, percent`),
    ['Square, discount', 'squareClusterDiscount'],
  ],
  Violations: [
    ['Letter in no word', 'uncovered'],
    ['Overlapping words', 'overlap'],
    ['Unenclosed word', 'unenclosed'],
    ['Arrow at a wall', 'wordLength', 0],
    ['Word of one letter', 'wordLength', 1],
  ],
};

export function WeightFields() {
  const { work } = state;
  return (
    <>
      <p class="hint">Penalties. A higher one makes a thing rarer, and a negative one rewards it.</p>
      {Object.entries(GROUPS).map(([title, rows]) => (
        <fieldset key={title} class="weights">
          <legend>{title}</legend>
          {rows.map(([label, name, index]) => (
            <NumberField
              key={label}
              label={label}
              value={weightOf(work.style, name, index)}
              min={-MAX_WEIGHT}
              max={MAX_WEIGHT}
              onChange={(value) => commit({ ...work, style: withWeight(work.style, name, index, value) })}
            />
          ))}
        </fieldset>
      ))}
    </>
  );
}
