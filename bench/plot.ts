// A small line chart as SVG, with its own white ground so that it reads on a dark page too.

export interface Point {
  x: number;
  y: number;
  /** The ends of a band around the line. */
  low?: number;
  high?: number;
}

export interface Series {
  name: string;
  points: readonly Point[];
  dashed?: boolean;
  /** Draws a dot at each point. */
  marks?: boolean;
}

export interface Axis {
  label: string;
  log?: boolean;
  /** By default the axis spans the data. What lies beyond is cut off. */
  min?: number;
  max?: number;
}

export interface Chart {
  title: string;
  subtitle?: string;
  x: Axis;
  y: Axis;
  series: readonly Series[];
}

// Okabe and Ito's palette, which colour-blind readers can tell apart.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
const PLOT = { left: 76, top: 58, width: 500, height: 300 };
const LEGEND_CHARACTER_WIDTH = 7;

export const escapeText = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function formatTick(value: number): string {
  const rounded = Number(value.toPrecision(6));
  if (rounded !== 0 && Math.abs(rounded) < 0.001) return rounded.toExponential();
  return Math.abs(rounded) >= 1e6 ? `${rounded / 1e6}M` : rounded.toLocaleString('en', { maximumFractionDigits: 8 });
}

function linearTicks(min: number, max: number): number[] {
  const power = 10 ** Math.floor(Math.log10((max - min) / 7));
  const step = power * ([1, 2, 5].find((factor) => (max - min) / (factor * power) <= 7) ?? 10);
  const first = Math.ceil(min / step);
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, i) => (first + i) * step || 0);
}

function logTicks(min: number, max: number): number[] {
  const decades = Math.log10(max / min);
  if (decades < 0.8) return linearTicks(min, max);
  const ticks: number[] = [];
  for (let exponent = Math.floor(Math.log10(min)); exponent <= Math.log10(max); exponent++) {
    for (const factor of decades > 2.5 ? [1] : [1, 2, 5]) ticks.push(factor * 10 ** exponent);
  }
  return ticks.filter((tick) => tick >= min * 0.999 && tick <= max * 1.001);
}

const isDrawable = (value: number, { log }: Axis): boolean => Number.isFinite(value) && (!log || value > 0);

function makeScale(axis: Axis, values: readonly number[], from: number, to: number) {
  const warp = axis.log ? Math.log : (value: number): number => value;
  const drawable = values.filter((value) => isDrawable(value, axis));
  const min = axis.min ?? Math.min(...drawable);
  const max = Math.max(axis.max ?? Math.max(...drawable), min + Math.abs(min) / 1000 || 1);
  return {
    ticks: (axis.log ? logTicks : linearTicks)(min, max),
    place: (value: number): string =>
      (from + ((warp(value) - warp(min)) / (warp(max) - warp(min))) * (to - from)).toFixed(1),
  };
}

export function plot({ title, subtitle = '', x, y, series }: Chart): string {
  const { left, top, width, height } = PLOT;
  const right = left + width;
  const bottom = top + height;
  const all = series.flatMap(({ points }) => points);
  const across = makeScale(
    x,
    all.map((point) => point.x),
    left,
    right,
  );
  const up = makeScale(
    y,
    all.flatMap((point) => [point.y, point.low ?? point.y, point.high ?? point.y]),
    bottom,
    top,
  );
  const pair = (atX: number, atY: number): string => `${across.place(atX)},${up.place(atY)}`;

  const bands: string[] = [];
  const lines: string[] = [];
  const legend: string[] = [];
  series.forEach(({ name, points, dashed, marks }, i) => {
    const colour = COLOURS[i % COLOURS.length];
    const stroke = `stroke="${colour}" stroke-width="2"${dashed ? ' stroke-dasharray="6 4"' : ''}`;
    const drawn = points.filter((point) => isDrawable(point.x, x) && isDrawable(point.y, y));
    const edge = (side: 'low' | 'high'): string[] =>
      drawn.map((point) => pair(point.x, isDrawable(point[side] ?? Number.NaN, y) ? (point[side] as number) : point.y));
    if (drawn.some((point) => point.low !== undefined)) {
      bands.push(
        `<polygon points="${[...edge('high'), ...edge('low').reverse()].join(' ')}" fill="${colour}" opacity="0.15"/>`,
      );
    }
    lines.push(`<polyline points="${drawn.map((point) => pair(point.x, point.y)).join(' ')}" fill="none" ${stroke}/>`);
    for (const point of marks ? drawn : []) {
      lines.push(`<circle cx="${across.place(point.x)}" cy="${up.place(point.y)}" r="3" fill="${colour}"/>`);
    }
    const row = top + 10 + 22 * i;
    legend.push(
      `<path d="M${right + 16} ${row}h22" ${stroke}/><text x="${right + 44}" y="${row + 4}">${escapeText(name)}</text>`,
    );
  });

  const fullWidth = right + 56 + LEGEND_CHARACTER_WIDTH * Math.max(...series.map(({ name }) => name.length));
  const size = `width="${fullWidth}" height="${bottom + 52}"`;
  const room = `${left - 4} ${top - 4} ${width + 8} ${height + 8}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${fullWidth} ${bottom + 52}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#222">`,
    `<title>${escapeText(title)}</title><rect ${size} fill="#fff"/>`,
    `<text x="${left}" y="24" font-size="16" font-weight="bold">${escapeText(title)}</text>`,
    `<text x="${left}" y="43" font-size="12" fill="#555">${escapeText(subtitle)}</text>`,
    ...across.ticks.map(
      (tick) =>
        `<path d="M${across.place(tick)} ${top}V${bottom}" stroke="#e4e4e4"/><text x="${across.place(tick)}" y="${bottom + 19}" text-anchor="middle">${formatTick(tick)}</text>`,
    ),
    ...up.ticks.map(
      (tick) =>
        `<path d="M${left} ${up.place(tick)}H${right}" stroke="#e4e4e4"/><text x="${left - 8}" y="${up.place(tick)}" dy="4" text-anchor="end">${formatTick(tick)}</text>`,
    ),
    `<path d="M${left} ${top}V${bottom}H${right}" fill="none" stroke="#666"/>`,
    `<text x="${left + width / 2}" y="${bottom + 41}" text-anchor="middle">${escapeText(x.label)}</text>`,
    `<text transform="translate(17 ${top + height / 2}) rotate(-90)" text-anchor="middle">${escapeText(y.label)}</text>`,
    `<svg x="${left - 4}" y="${top - 4}" width="${width + 8}" height="${height + 8}" viewBox="${room}">`,
    ...bands,
    ...lines,
    '</svg>',
    ...legend,
    '</svg>\n',
  ].join('\n');
}
