import { type Heat, openAnnealer } from '../../engine/anneal.ts';
import { FREE } from '../../mask/grid.ts';
import { type Rules, THESIS_RULES } from '../../rules/rules.ts';
import { Random } from '../random.ts';
import { randomStart } from './start.ts';
import { drawBias } from './variety.ts';

/** The two scales that every schedule is made from, in points of the score. */
export interface Climate {
  /** The temperature at which a mask is still fluid. */
  readonly temperature: number;
  /** The charge that, at that temperature, leaves few runs unmatched. */
  readonly unmatched: number;
  /** How far the kernel's estimates can be off under these weights. */
  readonly misjudged: number;
}

/** What the probe finds for the default weights, for which the schedules were tuned. */
export const THESIS_CLIMATE: Climate = { temperature: 70, unmatched: 200, misjudged: 0 };

const PROBE = { side: 16, rounds: 28, steps: 6000, uphillPerStep: 0.007, unmatched: 8 };
const COLDEST = 0.05;
const REMEMBERED = 8;

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** The estimates price each contact between clue cells like a pair, and expect no reward from the rarer terms. */
function misjudgement({ weights }: Rules): number {
  const [, single, pair, triple] = weights.cluster;
  const unevenness = Math.abs(triple - 2 * pair + single);
  const rewards = Math.max(0, -weights.deadEnd) + 64 * Math.max(0, -weights.longCrossing);
  return Math.max(0, unevenness - Math.abs(pair) / 4) / 2 + rewards + Math.abs(weights.bentArrow) / 2;
}

export function heatOf(climate: Climate, schedule: Heat['schedule']): Heat {
  const { temperature, unmatched } = climate;
  const misjudged = Math.min(climate.misjudged, 3 * temperature);
  return {
    schedule: schedule.map(([progress, warmth, charge]) => [progress, warmth * temperature, charge * unmatched]),
    scale: temperature,
    slack: 0.07 * temperature + misjudged,
    leeway: 0.5 * temperature + misjudged,
    ranking: Math.ceil(3 * unmatched),
    banned: Math.ceil(5 * unmatched),
    breach: Math.ceil(5 * unmatched),
  };
}

/** Anneals a small grid, and steers both scales until it is as fluid and as well matched as under the defaults. */
export function probeClimate(rules: Rules): Climate {
  const template = { width: PROBE.side, height: PROBE.side, codes: new Uint8Array(PROBE.side ** 2).fill(FREE) };
  const random = new Random(0);
  const annealer = openAnnealer({ template, rules }, drawBias(template, rules.variety, random));
  const { onceEnclosed, crossed, cluster, wordLength } = rules.weights;
  const sizes = [onceEnclosed - crossed, cluster[2], wordLength[3] - wordLength[5], wordLength[8] - wordLength[5]].map(
    Math.abs,
  );
  const guess = Math.max(1, sizes.sort((a, b) => a - b)[2]);
  const leastRatio = THESIS_CLIMATE.unmatched / THESIS_CLIMATE.temperature;
  let climate = { temperature: guess, unmatched: guess * leastRatio, misjudged: misjudgement(rules) };
  let codes = randomStart(template, random);
  for (let round = 0; round < PROBE.rounds; round++) {
    const steady = heatOf(climate, [
      [0, 1, 1],
      [1, 1, 1],
    ]);
    annealer.start({ codes, seed: random.next(), steps: PROBE.steps, heat: { ...steady, ranking: climate.unmatched } });
    annealer.advance(PROBE.steps);
    codes = annealer.outcome().codes;
    const { acceptedUphill, unmatched } = annealer.readings();
    const reach = round < PROBE.rounds / 2 ? 1 : 4 / (round - PROBE.rounds / 2 + 8);
    const correction = (wanted: number, found: number): number =>
      1 + reach * (clamp(Math.sqrt(Math.sqrt(wanted / found)), 0.4, 2.5) - 1);
    const temperature = Math.max(
      COLDEST,
      climate.temperature * correction(PROBE.uphillPerStep * PROBE.steps, acceptedUphill),
    );
    const charge = climate.unmatched * correction(unmatched, PROBE.unmatched);
    // Where no move is ever uphill, as under weights of zero, the temperature would rise without end.
    const hottest = 1e6;
    climate = {
      ...climate,
      temperature: Math.min(hottest, temperature),
      unmatched: clamp(charge, 0.8 * leastRatio * Math.min(hottest, temperature), 1e7),
    };
  }
  annealer.close();
  return climate;
}

const known = new Map<string, Climate>();

export function climateOf(rules: Rules): Climate {
  const key = JSON.stringify(rules);
  if (key === JSON.stringify(THESIS_RULES)) return THESIS_CLIMATE;
  if (known.size >= REMEMBERED && !known.has(key)) known.clear();
  const climate = known.get(key) ?? probeClimate(rules);
  known.set(key, climate);
  return climate;
}
