import type { ThesisParameters } from '../../src/search/thesis/parameters.ts';
import { type Axis, plot, type Series } from '../plot.ts';
import { crossoverSeams } from './crossover-seams.ts';
import { influence } from './influence.ts';
import { describe, type Figure, type Lab, summarize, whole } from './lab.ts';
import { type Sample, type Setup, trace } from './traces.ts';

type Experiment = (lab: Lab) => Promise<Figure>;
type Curve = [name: string, setup: Setup, quantity?: keyof Sample];

const SHORT = 3e6;
const LONG = 2e7;
const EVALUATIONS: Axis = { label: 'evaluations', log: true };

const hillclimb = (parameters: ThesisParameters = {}, steps = SHORT): Setup => ({
  algorithm: 'hillclimb',
  steps,
  parameters,
});
const genetic = (parameters: ThesisParameters = {}, steps = SHORT): Setup => ({
  algorithm: 'genetic',
  steps,
  parameters,
});
const memetic = (parameters: ThesisParameters = {}): Setup => ({ algorithm: 'memetic', steps: LONG, parameters });

/** From the first evaluations at which every run has a mask. */
function average(name: string, runs: Sample[][], quantity: keyof Sample, from: number): Series {
  const count = Math.min(...runs.map(({ length }) => length));
  const points = runs[0].slice(-count).map(({ evaluations }, i) =>
    summarize(
      evaluations,
      runs.map((run) => run[run.length - count + i][quantity] ?? 0),
    ),
  );
  return { name, points: points.filter(({ x }) => x >= from) };
}

/** `skipped` is the share of the evaluations that is left out, as the scores of the start would dwarf the rest. */
function compare(title: string, curves: Curve[], y: Axis = { label: 'score' }, skipped = 1 / 50): Experiment {
  return async (lab) => {
    const series: Series[] = [];
    const findings: string[] = [];
    for (const [name, setup, quantity = 'score'] of curves) {
      const runs = await trace(lab, setup);
      series.push(average(name, runs, quantity, lab.scaled(setup.steps) * skipped));
      const unit = quantity === 'successRate' ? 1e6 : 1;
      const last = runs.map((run) => unit * (run.at(-1)?.[quantity] ?? 0));
      findings.push(
        `${name}: ${describe(last)}${unit > 1 ? ' in a million' : ''} after ${whole(lab.scaled(setup.steps))} evaluations`,
      );
    }
    const subtitle = `20×20, mean and standard deviation of ${lab.settings.runs} runs`;
    return { svg: plot({ title, subtitle, x: EVALUATIONS, y, series }), findings };
  };
}

const vary = (symbol: string, key: keyof ThesisParameters, values: number[], setup: typeof memetic): Curve[] =>
  values.map((value) => [`${symbol} = ${value}`, setup({ [key]: value })]);

async function singleRuns(lab: Lab): Promise<Figure> {
  const runs = (await trace(lab, genetic())).slice(0, 4);
  const series = runs.map((run, i) => average(`seed ${i + 1}`, [run], 'score', lab.scaled(SHORT) / 50));
  return {
    svg: plot({ title: 'Single runs of the genetic algorithm', x: EVALUATIONS, y: { label: 'score' }, series }),
    findings: runs.map((run, i) => `seed ${i + 1}: ${whole(run.at(-1)?.score ?? 0)}`),
  };
}

const UNMODIFIED: ThesisParameters = {
  typeWeights: { letter: 1, straight: 1, bent: 1 },
  centralized: false,
  guidance: 1,
  shiftRate: 0,
  splitRate: 0,
};
const THOUSAND_GENERATIONS = genetic({}, 200_000);

/** By their numbers in the thesis. */
export const FIGURES: Record<string, Experiment> = {
  '3.3': compare(
    'The best mask of the genetic algorithm',
    [
      ['score', THOUSAND_GENERATIONS],
      ['validity part', THOUSAND_GENERATIONS, 'validityPart'],
      ['quality part', THOUSAND_GENERATIONS, 'qualityPart'],
    ],
    { label: 'penalty', min: 0 },
    0,
  ),
  '3.9': compare(
    'The size of a mutation',
    [[1], [2], [3], [4], [2, 3]].map((mutationSizes) => [
      `k = ${mutationSizes.join(' or ')}`,
      hillclimb({ mutationSizes }),
    ]),
  ),
  '3.10': compare('The modifications of the mutation', [
    ['none', hillclimb(UNMODIFIED)],
    ['type odds only', hillclimb({ ...UNMODIFIED, typeWeights: {} })],
    ['guided only', hillclimb({ ...UNMODIFIED, guidance: 2 })],
    ['shift and split only', hillclimb({ ...UNMODIFIED, shiftRate: 0.1, splitRate: 0.1 })],
    ['all but centralized', hillclimb({ centralized: false })],
    ['centralized only', hillclimb({ ...UNMODIFIED, centralized: true })],
    ['all', hillclimb()],
  ]),
  '3.11': influence,
  '3.12': crossoverSeams,
  '3.14': compare('Genetic algorithm: population size', vary('n', 'populationSize', [50, 200, 800], genetic)),
  '3.15': compare('Genetic algorithm: tournament size', vary('α', 'tournamentSize', [2, 4, 8], genetic)),
  '3.16': compare('Genetic algorithm: crossover rate', vary('c', 'crossoverRate', [0, 0.5, 0.8], genetic)),
  '3.17': compare('Hillclimber and genetic algorithm', [
    ['hillclimb', hillclimb()],
    ['genetic', genetic()],
  ]),
  '3.18': singleRuns,
  '3.19': compare(
    'Genetic algorithm: diversity',
    [2, 4].map((tournamentSize) => [`α = ${tournamentSize}`, genetic({ tournamentSize }), 'diversity']),
    { label: 'cells in which two masks differ', min: 0 },
    0,
  ),
  '3.20': compare(
    'Hillclimber: success of mutations',
    [['kept', hillclimb(), 'successRate']],
    { label: 'share of the mutations', log: true },
    0,
  ),
  '4.3': compare('Memetic algorithm and hillclimber', [
    ['hillclimb', hillclimb({}, LONG)],
    ['memetic', memetic()],
  ]),
  '4.4': compare('Memetic algorithm: least difference', vary('δ', 'minDifference', [0.02, 0.1, 0.2], memetic)),
  '4.5': compare('Memetic algorithm: population size', vary('n', 'populationSize', [5, 15, 30], memetic)),
  '4.6': compare('Memetic algorithm: weak break condition', vary('bw', 'weakPatience', [500, 2000, 8000], memetic)),
  '4.7': compare(
    'Memetic algorithm: strong break condition',
    vary('bs', 'strongPatience', [2500, 10_000, 40_000], memetic),
  ),
};
