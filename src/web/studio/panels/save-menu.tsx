import { savePng, savePuzzle, saveStyle, saveSvg, saveText } from '../actions/save.ts';
import { IconButton } from '../controls/buttons.tsx';

const GROUPS: Readonly<Record<string, readonly (readonly [label: string, ending: string, save: () => void])[]>> = {
  Mask: [
    ['Mask text', 'TXT', saveText],
    ['Drawing', 'SVG', saveSvg],
    ['Image', 'PNG', savePng],
    ['Style', 'JSON', saveStyle],
  ],
  Puzzle: [
    ['Pages to print', 'PDF', () => savePuzzle('pdf')],
    ['Puzzle', 'SVG', () => savePuzzle('svg')],
    ['Solution', 'SVG', () => savePuzzle('solution')],
    ['Exchange file', 'IPUZ', () => savePuzzle('ipuz')],
    ['Crossword Compiler', 'XML', () => savePuzzle('xml')],
  ],
};

export function SaveMenu() {
  return (
    <>
      <IconButton icon="save" label="Save" named opens="save-menu" />
      <div id="save-menu" class="menu" popover="auto">
        {Object.entries(GROUPS).map(([title, items]) => (
          <fieldset key={title}>
            <legend>{title}</legend>
            {items.map(([label, ending, save]) => (
              <button key={label} type="button" class="spread" popovertarget="save-menu" onClick={save}>
                {label} <span class="hint">{ending}</span>
              </button>
            ))}
          </fieldset>
        ))}
      </div>
    </>
  );
}
