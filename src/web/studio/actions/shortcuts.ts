import { redo, undo } from '../state/history.ts';
import { state, update } from '../state/store.ts';
import { generateCandidates, generateMask } from './generate.ts';
import { race } from './race.ts';
import { fillMask } from './words.ts';

const MAIN_ACTIONS = { design: generateMask, candidates: generateCandidates, race, puzzle: fillMask };

function actionFor({ key, ctrlKey, metaKey, shiftKey, altKey, target }: KeyboardEvent): (() => unknown) | undefined {
  const typing = target instanceof HTMLInputElement && target.type === 'text';
  if (key === 'Escape') {
    if (document.querySelector(':popover-open')) return undefined;
    return state.job?.stop ?? (() => update({ notice: undefined, addsArrow: false }));
  }
  if (!ctrlKey && !metaKey) return key === '?' && !typing ? () => update({ dialog: { kind: 'shortcuts' } }) : undefined;
  // AltGr, which types letters on many keyboards, arrives as Ctrl and Alt.
  if (altKey) return undefined;
  if (key === 'Enter') return MAIN_ACTIONS[state.settings.view];
  if (key.toLowerCase() === 'z') return shiftKey ? redo : undo;
  return key.toLowerCase() === 'y' ? redo : undefined;
}

/** The keys that work anywhere on the page. */
export function onShortcut(event: KeyboardEvent): void {
  const action = state.dialog || event.defaultPrevented ? undefined : actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
}
