import type { Position, Report } from '../../../index.ts';
import { Icon } from '../controls/icon.tsx';
import { namePosition, samePosition } from '../model/cells.ts';
import { counted, grouped } from '../model/numbers.ts';
import { asSentence } from '../state/notices.ts';
import { state, update } from '../state/store.ts';

const MOST_LISTED = 30;

function showCell(cursor: Position): void {
  update({ cursor, tool: 'select' });
  document.getElementById('board')?.focus({ preventScroll: true });
  requestAnimationFrame(() => document.querySelector('.cursor')?.scrollIntoView({ block: 'nearest' }));
}

export function Problems({ report: { violations, warnings } }: { report: Report }) {
  const problems = [...violations, ...warnings];
  const counts = [
    ...(violations.length > 0 ? [counted(violations.length, 'violation')] : []),
    ...(warnings.length > 0 ? [counted(warnings.length, 'warning')] : []),
  ];
  if (problems.length === 0) return null;
  return (
    <div>
      <h2>{counts.join(', ')}</h2>
      <ul class="problems" aria-label="Violations and warnings">
        {problems.slice(0, MOST_LISTED).map(({ cell, message }, place) => (
          <li key={place} class={place < violations.length ? 'violation' : undefined}>
            <button type="button" aria-current={samePosition(cell, state.cursor)} onClick={() => showCell(cell)}>
              <Icon name={place < violations.length ? 'close' : 'warning'} />
              <span>
                {asSentence(message)} <span class="hint">{namePosition(cell)}</span>
              </span>
            </button>
          </li>
        ))}
      </ul>
      {problems.length > MOST_LISTED && <p class="hint">and {grouped(problems.length - MOST_LISTED)} more</p>}
    </div>
  );
}
