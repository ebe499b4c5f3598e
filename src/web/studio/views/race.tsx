import { race } from '../actions/race.ts';
import { ScoreChart } from '../charts/score-chart.tsx';
import { RunButton } from '../controls/buttons.tsx';
import { SelectField } from '../controls/fields.tsx';
import { compact } from '../model/numbers.ts';
import { MaskSettings } from '../panels/mask-settings.tsx';
import { ALGORITHM_LABELS, ALGORITHMS } from '../state/settings.ts';
import { configure, state } from '../state/store.ts';
import { Card } from './card.tsx';

const TIMES = Object.fromEntries([0.2, 0.5, 2, 5, 20, 60].map((seconds) => [`${seconds} s`, `${seconds} seconds`]));

export function RaceView() {
  const { lanes, settings } = state;
  const series = lanes.map(({ algorithm, curve }) => ({ name: algorithm, curve }));
  return (
    <>
      <MaskSettings>
        <SelectField
          label="Time for each"
          choices={TIMES}
          value={`${settings.raceSeconds} s`}
          onChange={(time) => configure({ raceSeconds: Number.parseFloat(time) })}
        />
        <RunButton kind="race" label="Start the race" onRun={race} />
      </MaskSettings>
      <section class="stage wide race" aria-label="Race">
        <div>
          <h2>Race</h2>
          <p class="hint">The four algorithms take turns, each with the same time on one core. Lower is better.</p>
        </div>
        {lanes.length > 0 ? (
          <ScoreChart label="Score over time of each algorithm" series={series} mostTicks={6} />
        ) : (
          <p class="awaited hint">Start the race to see how each score falls over time.</p>
        )}
        <ul class="gallery">
          {lanes.map((lane) => (
            <Card key={lane.algorithm} found={lane}>
              <span>
                <svg class="swatch" viewBox="0 0 26 4" aria-hidden="true">
                  <path class={`series ${lane.algorithm}`} d="M1 2h24" />
                </svg>
                {ALGORITHM_LABELS[lane.algorithm]}
              </span>
              <span class="hint steps">{compact(lane.evaluations)} steps</span>
            </Card>
          ))}
          {ALGORITHMS.slice(lanes.length).map((algorithm) => (
            <li key={algorithm} class="awaited hint">
              {ALGORITHM_LABELS[algorithm]}
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}
