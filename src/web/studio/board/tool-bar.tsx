import { IconButton } from '../controls/buttons.tsx';
import { Segmented } from '../controls/segmented.tsx';
import { configure, state, update } from '../state/store.ts';

const TOOLS = { select: 'Select', cut: 'Cut out', lock: 'Lock' };

/** Zooming stops where about this many cells fill the frame. */
const FEWEST_CELLS_SHOWN = 6;

export function ToolBar() {
  const { tool, zoom, settings, work } = state;
  const side = Math.max(work.mask.width, work.mask.height);
  return (
    <div class="tool-bar">
      <Segmented label="Tool" unlabelled choices={TOOLS} value={tool} onChange={(next) => update({ tool: next })} />
      <div class="cluster">
        {settings.view === 'design' && (
          <IconButton
            icon="heat"
            label="Heat map"
            named
            pressed={settings.heatMap}
            onClick={() => configure({ heatMap: !settings.heatMap })}
          />
        )}
        <IconButton icon="zoomOut" label="Zoom out" disabled={zoom === 1} onClick={() => update({ zoom: zoom / 2 })} />
        <IconButton
          icon="zoomIn"
          label="Zoom in"
          disabled={side / (2 * zoom) < FEWEST_CELLS_SHOWN}
          onClick={() => update({ zoom: zoom * 2 })}
        />
      </div>
    </div>
  );
}
