// biome-ignore-all lint/a11y/useSemanticElements: a table would need an element for every cell
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus and names its active cell
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Position } from '../../../index.ts';

export const cursorId = ([row, column]: Position): string => `cell-${row}-${column}`;

/** Scrolls the board alone, since scrolling the page would pull a phone away from the list that was tapped. */
function keepInView(cell: HTMLElement, centred: boolean): void {
  const frame = cell.closest('.board-frame') as HTMLElement;
  const [inner, outer] = [cell.getBoundingClientRect(), frame.getBoundingClientRect()];
  const room = inner.width;
  const overhang = (before: number, after: number): number =>
    centred ? (before + after) / 2 : Math.min(0, before - room) + Math.max(0, after + room);
  frame.scrollBy(
    overhang(inner.left - outer.left, inner.right - outer.right),
    overhang(inner.top - outer.top, inner.bottom - outer.bottom),
  );
}

/** The one cell of the ARIA grid that exists as an element, so that 65,536 cells cost no more than nine. */
export function Cursor({ position, label, zoom }: { position: Position; label: string; zoom: number }) {
  const cell = useRef<HTMLDivElement>(null);
  const [row, column] = position;
  useLayoutEffect(() => {
    // Measuring forces a layout, which a grid that fits its frame can do without.
    if (cell.current && zoom > 1) keepInView(cell.current, false);
  }, [row, column]);
  useLayoutEffect(() => {
    if (cell.current) keepInView(cell.current, true);
  }, [zoom]);
  return (
    <div role="row" aria-rowindex={row + 1}>
      <div
        ref={cell}
        key={cursorId(position)}
        id={cursorId(position)}
        role="gridcell"
        class="cursor"
        aria-colindex={column + 1}
        aria-selected="true"
        style={{ '--row': row, '--column': column }}
      >
        <span class="unseen">{label}</span>
      </div>
    </div>
  );
}
