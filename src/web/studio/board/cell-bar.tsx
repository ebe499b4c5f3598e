import { putArrow, putCell, toggleCut, toggleLock } from '../actions/edit.ts';
import { IconButton } from '../controls/buttons.tsx';
import type { IconName } from '../controls/icon.tsx';
import { ARROW_NAMES, BLANK, CUT, cellAt, indexAt, isClue, isLetter, namePosition, toLetter } from '../model/cells.ts';
import { state, update } from '../state/store.ts';

function onLetterInput({ data, currentTarget }: InputEvent & { currentTarget: HTMLInputElement }): void {
  const letter = currentTarget.value === '' ? BLANK : toLetter(data?.at(-1) ?? '');
  putCell(letter ?? cellAt(state.work.mask, state.cursor));
}

/** Everything that the keys do to a cell, for a mouse or a finger. */
export function CellBar() {
  const { work, cursor, addsArrow } = state;
  const cell = cellAt(work.mask, cursor);
  return (
    <fieldset class="cell-bar" aria-label="Selected cell">
      <span class="place">{namePosition(cursor)}</span>
      <div class="cluster">
        {Object.entries(ARROW_NAMES).map(([arrow, name]) => (
          <IconButton
            key={arrow}
            icon={`arrow${arrow}` as IconName}
            label={`Arrow ${name}`}
            shortcut={arrow}
            pressed={cell.includes(arrow)}
            onClick={() => putArrow(arrow)}
          />
        ))}
        <IconButton
          icon="double"
          label="Add a second arrow"
          shortcut="+"
          pressed={addsArrow}
          disabled={!isClue(cell)}
          onClick={() => update({ addsArrow: !addsArrow })}
        />
      </div>
      <div class="cluster">
        <IconButton
          icon="blank"
          label="Letter cell"
          shortcut="0"
          pressed={cell === BLANK}
          onClick={() => putCell(BLANK)}
        />
        <input
          type="text"
          class="letter"
          aria-label="Letter"
          title="Type a letter"
          placeholder="A"
          autocomplete="off"
          value={isLetter(cell) ? cell : ''}
          onInput={onLetterInput}
        />
        <IconButton icon="cut" label="Cut out this cell" shortcut="#" pressed={cell === CUT} onClick={toggleCut} />
        <IconButton
          icon="lock"
          label="Lock this cell"
          shortcut="Space"
          pressed={work.locked.has(indexAt(work.mask, cursor))}
          disabled={cell === CUT}
          onClick={toggleLock}
        />
      </div>
    </fieldset>
  );
}
