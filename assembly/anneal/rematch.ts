import { noteChange } from './best';
import { ACROSS, DOWN } from './geometry';
import { mendChanges, removeClue, removeRun } from './matching';
import { recountNode } from './nearby';
import { beginChanges, CLUE, log, logLength, RUNS, setNode, UNOWNED } from './nodes';
import { firstCell, startsAcross, startsDown } from './window';

/** Brings the matching from one pattern of a window to another. `undoChanges` takes it back. */
export function rematch(origin: i32, old: u64, now: u64): void {
  beginChanges();
  const oldAcross = startsAcross(old);
  const oldDown = startsDown(old);
  const newAcross = startsAcross(now);
  const newDown = startsDown(now);
  for (let rest = oldAcross & ~newAcross; rest; rest &= rest - 1)
    inline.always(removeRun(RUNS + ACROSS + firstCell(origin, rest)));
  for (let rest = oldDown & ~newDown; rest; rest &= rest - 1)
    inline.always(removeRun(RUNS + DOWN + firstCell(origin, rest)));
  for (let rest = old & ~now; rest; rest &= rest - 1) removeClue(firstCell(origin, rest));
  for (let rest = newAcross & ~oldAcross; rest; rest &= rest - 1)
    setNode(RUNS + ACROSS + firstCell(origin, rest), UNOWNED);
  for (let rest = newDown & ~oldDown; rest; rest &= rest - 1) setNode(RUNS + DOWN + firstCell(origin, rest), UNOWNED);
  for (let rest = now & ~old; rest; rest &= rest - 1) setNode(firstCell(origin, rest), CLUE);
  mendChanges(0);
}

export function keepMatching(): void {
  for (let i = 0; i < logLength; i++) {
    const node = log[i] >> 8;
    inline.always(recountNode(node));
    if (node < RUNS) noteChange(node);
  }
}
