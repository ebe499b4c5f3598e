import { state } from '../state/store.ts';
import { Board } from './board.tsx';
import { CellBar } from './cell-bar.tsx';
import { ToolBar } from './tool-bar.tsx';

const HINTS = {
  cut: 'Drag to cut cells out, or to bring them back. Hold Shift for a rectangle.',
  lock: 'Drag over the cells to keep. Generating and filling redo the rest.',
};

export function Editor() {
  return (
    <section class="stage editor" aria-label="Grid">
      <ToolBar />
      <Board />
      <div class="under-board">{state.tool === 'select' ? <CellBar /> : <p class="hint">{HINTS[state.tool]}</p>}</div>
    </section>
  );
}
