import type { FitReport } from '../background/tasks.ts';
import { Dialog } from '../controls/dialog.tsx';
import { counted } from '../model/numbers.ts';
import { state } from '../state/store.ts';

const SHORTCUTS: Readonly<Record<string, readonly (readonly [keys: string[], effect: string])[]>> = {
  'In the grid': [
    [['←', '↑', '↓', '→'], 'Move; Home, End and the page keys jump'],
    [['1 to 6'], 'Clue cell with that arrow'],
    [['+', '1 to 6'], 'Add a second arrow'],
    [['0', 'Delete'], 'Empty letter cell'],
    [['A to Z'], 'Put in a letter and lock it'],
    [['#'], 'Cut out or bring back'],
    [['Space'], 'Lock or unlock'],
    [['Shift+arrows'], 'Drag with the Cut out or Lock tool'],
  ],
  Anywhere: [
    [['Ctrl+Enter'], 'Generate, race or fill'],
    [['Esc'], 'Stop, or dismiss a message'],
    [['Ctrl+Z'], 'Undo'],
    [['Ctrl+Shift+Z'], 'Redo'],
    [['?'], 'This list'],
  ],
};

function Shortcuts() {
  return (
    <Dialog title="Keyboard shortcuts">
      {Object.entries(SHORTCUTS).map(([place, rows]) => (
        <div key={place}>
          <h3>{place}</h3>
          <dl class="shortcuts">
            {rows.map(([keys, effect]) => (
              <div key={effect}>
                <dt>
                  {keys.map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dt>
                <dd>{effect}</dd>
              </div>
            ))}
          </dl>
        </div>
      ))}
      <p class="hint">On a Mac, ⌘ does what Ctrl does.</p>
    </Dialog>
  );
}

function Link({ url, copied }: { url: string; copied: boolean }) {
  return (
    <Dialog title={copied ? 'Link copied' : 'Copy this link'}>
      <input
        type="text"
        aria-label="Link"
        readOnly
        autofocus
        value={url}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <p class="hint">It holds the mask, its locks, the style and the clues. Nothing is uploaded.</p>
    </Dialog>
  );
}

const measured = (value: number, unit: string): string => (unit ? value.toFixed(1) + unit : String(+value.toFixed(3)));

function Fitted({ examples, flaws, comparison }: FitReport) {
  return (
    <Dialog title="Style fitted">
      <p>
        Learned from {counted(examples, 'example')}
        {flaws > 0 && ` with ${counted(flaws, 'flaw')}`}. It is now the style in use, and Save keeps it as a file.
      </p>
      <table>
        <thead>
          <tr>
            <th scope="col">Feature</th>
            <th scope="col">Examples</th>
            <th scope="col">Generated</th>
          </tr>
        </thead>
        <tbody>
          {comparison.map((row) => (
            <tr key={row.feature}>
              <th scope="row">
                {row.feature} {!row.agrees && <span class="badge bad">Differs</span>}
              </th>
              <td>{measured(row.examples, row.unit)}</td>
              <td>{measured(row.generated, row.unit)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Dialog>
  );
}

export function Dialogs() {
  const { dialog } = state;
  if (dialog?.kind === 'link') return <Link {...dialog} />;
  if (dialog?.kind === 'fit') return <Fitted {...dialog} />;
  return dialog ? <Shortcuts /> : null;
}
