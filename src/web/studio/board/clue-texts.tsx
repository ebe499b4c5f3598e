import type { Word } from '../../../index.ts';
import { cellAt } from '../model/cells.ts';
import { clueKey } from '../model/clues.ts';
import type { Work } from '../model/work.ts';

/** Which clue of a double cell lies on top, as in print. */
const STACKING = '513462';

/** In a larger grid the text would be too small to read. */
const MOST_WORDS = 600;

/** A preview only: the clue list is where clues are read and edited, and print lays them out exactly. */
export function ClueTexts({ work, words }: { work: Work; words: readonly Word[] }) {
  if (words.length > MOST_WORDS) return null;
  return (
    <div class="clue-texts" aria-hidden="true">
      {words.map((word) => {
        const arrows = [...STACKING].filter((arrow) => cellAt(work.mask, word.clueCell).includes(arrow));
        const [row, column] = word.clueCell;
        const top = row + arrows.indexOf(String(word.arrow)) / arrows.length;
        const clue = work.clues[clueKey(word)] ?? '';
        const longest = Math.max(1, ...clue.split(/[ -]/).map((part) => part.length));
        return (
          <span
            key={clueKey(word)}
            style={{ '--row': top, '--column': column, '--clues': arrows.length, '--longest': longest }}
          >
            <span>{clue}</span>
          </span>
        );
      })}
    </div>
  );
}
