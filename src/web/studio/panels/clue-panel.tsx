import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Mask, Word } from '../../../index.ts';
import { moveCursor } from '../actions/edit.ts';
import { editClue } from '../actions/words.ts';
import { Icon, type IconName } from '../controls/icon.tsx';
import { cellAt, isLetter, namePosition } from '../model/cells.ts';
import { answerOf, clueKey, wordsAt } from '../model/clues.ts';
import { counted, grouped } from '../model/numbers.ts';
import { reportOn } from '../model/report.ts';
import { state } from '../state/store.ts';

/** A longer list shows the part around the selected cell. */
const MOST_LISTED = 200;

const spell = (mask: Mask, { cells }: Word): string =>
  cells.map((position) => (isLetter(cellAt(mask, position)) ? cellAt(mask, position) : '·')).join('');

function ClueRow({ word, current }: { word: Word; current: boolean }) {
  const { mask, clues } = state.work;
  return (
    <li aria-current={current}>
      <label>
        <span class="answer">
          <Icon name={`arrow${word.arrow}` as IconName} />
          {spell(mask, word)}
        </span>
        <input
          type="text"
          aria-label={`Clue for ${answerOf(mask, word) || `${namePosition(word.clueCell)}, ${word.direction}`}`}
          placeholder="Write a clue"
          value={clues[clueKey(word)] ?? ''}
          onFocus={() => moveCursor(word.clueCell)}
          onInput={({ currentTarget }) => editClue(word, currentTarget.value)}
        />
      </label>
    </li>
  );
}

function ClueList({ words }: { words: readonly Word[] }) {
  const list = useRef<HTMLUListElement>(null);
  const current = wordsAt(words, state.cursor);
  const from = Math.max(0, Math.min(words.indexOf(current[0]) - MOST_LISTED / 2, words.length - MOST_LISTED));
  useLayoutEffect(() => {
    const row = list.current?.querySelector<HTMLElement>('[aria-current=true]');
    if (row && !list.current?.contains(document.activeElement))
      list.current?.scrollTo({ top: row.offsetTop - row.offsetHeight });
  }, [state.cursor]);
  return (
    <ul ref={list} class="clues">
      {words.slice(from, from + MOST_LISTED).map((word) => (
        <ClueRow key={clueKey(word)} word={word} current={current.includes(word)} />
      ))}
    </ul>
  );
}

export function CluePanel() {
  const { mask, style, clues } = state.work;
  const { words } = reportOn(mask, style);
  const missing = words.filter((word) => !clues[clueKey(word)]).length;
  const isBlank = missing === words.length && !mask.cells.some(isLetter);
  return (
    <section class="panel details clue-panel" aria-label="Clues">
      <div>
        <h2>Clues</h2>
        <p class="hint">
          {counted(words.length, 'word')}
          {isBlank
            ? '. Fill the mask to get their clues. Letters that you type into the grid stay.'
            : missing > 0 && ` · ${grouped(missing)} without a clue`}
        </p>
      </div>
      {!isBlank && <ClueList words={words} />}
    </section>
  );
}
