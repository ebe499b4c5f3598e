import { compact } from '../model/numbers.ts';
import type { Point } from '../state/store.ts';
import { linearScale, scoreScale } from './scale.ts';

interface Props {
  readonly label: string;
  readonly series: readonly { readonly name: string; readonly curve: readonly Point[] }[];
  readonly mostTicks: number;
}

const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;

/** Best score against time. The lines stretch with the chart and the labels do not, so it reads at any size. */
export function ScoreChart({ label, series, mostTicks }: Props) {
  const curves = series.map(({ curve }) => curve);
  const x = linearScale(0, Math.max(...curves.flat().map(([seconds]) => seconds)), mostTicks);
  const y = scoreScale(curves, mostTicks);
  const trace = (curve: readonly Point[]): string =>
    curve.map(([seconds, score]) => `${x.place(seconds) * 100},${(1 - y.place(score)) * 100}`).join(' ');
  return (
    <div class="chart" role="img" aria-label={label}>
      {y.ticks.map((tick) => (
        <span key={tick} class="y-tick" style={{ bottom: percent(y.place(tick)) }}>
          <span>{compact(tick)}</span>
        </span>
      ))}
      {x.ticks.map((tick) => (
        <span key={tick} class="x-tick" style={{ left: percent(x.place(tick)) }}>
          {compact(tick)} s
        </span>
      ))}
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        {series.map(({ name, curve }) => (
          <polyline key={name} class={`series ${name}`} points={trace(curve)} />
        ))}
      </svg>
    </div>
  );
}
