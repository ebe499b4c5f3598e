import { counted } from '../model/numbers.ts';

const USUAL_LENGTHS = { from: 2, to: 9 };
/** Words of this length and longer share the last bar. */
const LAST_LENGTH = 13;
/** Wider numbers would run into each other. */
const LARGEST_LABEL = 999;

export function Histogram({ wordLengths }: { wordLengths: Readonly<Record<number, number>> }) {
  const counts = new Array<number>(LAST_LENGTH + 1).fill(0);
  for (const [length, count] of Object.entries(wordLengths)) counts[Math.min(Number(length), LAST_LENGTH)] += count;
  const occurring = counts.flatMap((count, length) => (count > 0 ? [length] : []));
  const from = Math.min(USUAL_LENGTHS.from, ...occurring);
  const bars = counts.slice(from, Math.max(USUAL_LENGTHS.to, ...occurring) + 1);
  const tallest = Math.max(1, ...bars);
  return (
    <ol class="histogram" aria-label="Words by length">
      {bars.map((count, place) => {
        const length = from + place === LAST_LENGTH ? `${LAST_LENGTH}+` : String(from + place);
        const label = `${counted(count, 'word')} of length ${length}`;
        return (
          <li key={length} aria-label={label} title={label}>
            <span class="count">{count > 0 && tallest <= LARGEST_LABEL && count}</span>
            <span class="bar" style={{ '--share': count / tallest }} />
            <span>{length}</span>
          </li>
        );
      })}
    </ol>
  );
}
