import { Hillclimber } from '../../engine/hillclimb.ts';
import type { Outcome } from '../../engine/local-search.ts';
import { areaOf } from '../../mask/grid.ts';
import type { Algorithm, Search } from '../search.ts';
import type { SearchRequest } from '../types.ts';
import { BanReview } from './ban.ts';
import { Crossover, type Cut, drawCut } from './crossover.ts';
import { initialMask } from './initial-mask.ts';
import { checkPopulationSize, type MemeticParameters, resolveParameters } from './parameters.ts';

/** Every pair of masks is crossed. */
const LARGEST_POPULATION = 500;
/** In all the children of one generation. */
const MOST_CELLS = 2 ** 24;
/** Where the budget cannot give each climb of a round this much, fewer run at once, so that some get to their end. */
const STEPS_PER_CELL_OF_A_CLIMB = 500;

interface Match {
  readonly first: Uint8Array;
  readonly second: Uint8Array;
  readonly cut: Cut;
  readonly potential: number;
}

function differsEnough(a: Uint8Array, b: Uint8Array, cells: number): boolean {
  let differences = 0;
  for (let i = 0; i < a.length && differences < cells; i++) if (a[i] !== b[i]) differences++;
  return differences >= cells;
}

/** Algorithm 5 of the thesis. Once the search is done, each of its steps returns early, with what it has. */
class Memetic {
  private readonly search: Search;
  private readonly climber: Hillclimber;
  private readonly parameters: MemeticParameters;
  private readonly crossover: Crossover;
  private readonly ban: BanReview;
  private readonly area: number;

  constructor(search: Search, climber: Hillclimber, parameters: MemeticParameters) {
    this.search = search;
    this.climber = climber;
    this.parameters = parameters;
    this.crossover = new Crossover(search.request.problem.template);
    this.ban = new BanReview(search);
    this.area = areaOf(search.request.problem.template);
  }

  async run(): Promise<void> {
    const { search, parameters } = this;
    let population: Outcome[] = [];
    search.population = () => population.map(({ codes }) => codes);
    do {
      const stepsBefore = search.steps;
      const children = await this.climb(await this.breed(population), parameters.weakPatience);
      const survivors = await this.chooseSurvivors(children);
      const next = await this.climb(await this.topUp(survivors), parameters.strongPatience);
      if (next.length > 1) population = next;
      this.ban.update();
      if (search.steps === stepsBefore) return;
    } while (!search.done);
  }

  private async climb(masks: readonly Uint8Array[], patience: number): Promise<Outcome[]> {
    const { search } = this;
    const outcomes: Outcome[] = [];
    while (outcomes.length < masks.length && !(search.best && search.done)) {
      const affordable = Math.max(1, Math.floor(search.stepsLeft / (STEPS_PER_CELL_OF_A_CLIMB * this.area + 1)));
      const round = masks.slice(outcomes.length, outcomes.length + affordable);
      const steps = Math.floor(search.stepsLeft / round.length);
      const shared = { steps, patience, target: search.request.budget.target, lifted: this.ban.lifted };
      const jobs = round.map((codes) => ({ ...shared, codes, seed: search.random.next() }));
      // Other threads that are stopped before they begin return nothing, and there must be a mask.
      outcomes.push(...(await search.runRound(this.climber, search.interrupted ? jobs.slice(0, 1) : jobs)));
    }
    return outcomes;
  }

  /** The children with the best potential ratings, from the best cut of each pair. */
  private async breed(population: readonly Outcome[]): Promise<Uint8Array[]> {
    const { search, crossover, parameters } = this;
    const sums = population.map(({ local }) => crossover.sumRows(local));
    const matches: Match[] = [];
    for (let i = 0; i < population.length; i++) {
      for (let j = 0; j < i; j++) {
        let best: Match | undefined;
        for (let tries = 0; tries < parameters.cuts; tries++) {
          const cut = drawCut(search.random);
          const potential = crossover.potential(sums[i], sums[j], cut);
          if (best && best.potential <= potential) continue;
          best = { first: population[i].codes, second: population[j].codes, cut, potential };
        }
        if (best) matches.push(best);
        if (search.needsPause) await search.pause();
        if (search.done) return [];
      }
    }
    matches.sort((a, b) => a.potential - b.potential);
    return matches.slice(0, parameters.childrenPerPlace * parameters.populationSize).map(({ first, second, cut }) => {
      const child = new Uint8Array(first.length);
      crossover.cross(first, second, cut, child);
      return child;
    });
  }

  /** The best children, but none that is too similar to a better one. */
  private async chooseSurvivors(children: Outcome[]): Promise<Uint8Array[]> {
    const { search, parameters } = this;
    const survivors: Uint8Array[] = [];
    for (const { codes } of children.sort((a, b) => a.score - b.score)) {
      if (survivors.length === parameters.populationSize || search.done) break;
      if (survivors.every((kept) => differsEnough(kept, codes, parameters.minDifference * this.area)))
        survivors.push(codes);
      if (search.needsPause) await search.pause();
    }
    return survivors;
  }

  /** The thesis lets the population shrink, until one mask is left and the search is over. New masks fill it instead. */
  private async topUp(masks: Uint8Array[]): Promise<Uint8Array[]> {
    const { search, parameters } = this;
    const { template } = this.climber;
    while (masks.length < parameters.populationSize && !(masks.length > 0 && search.done)) {
      masks.push(initialMask(template, this.climber.choices, parameters.initialMask, search.random));
      if (search.needsPause) await search.pause();
    }
    return masks;
  }
}

function openLocalSearch({ problem, parameters }: SearchRequest): Hillclimber {
  return new Hillclimber(problem, resolveParameters('memetic', parameters));
}

async function run(search: Search): Promise<void> {
  const parameters = resolveParameters('memetic', search.request.parameters);
  const cellsPerPlace = parameters.childrenPerPlace * search.request.problem.template.codes.length;
  checkPopulationSize(parameters.populationSize, Math.min(LARGEST_POPULATION, Math.floor(MOST_CELLS / cellsPerPlace)));
  const climber = openLocalSearch(search.request);
  try {
    await new Memetic(search, climber, parameters).run();
  } finally {
    climber.close();
  }
}

export const memetic: Algorithm = { run, openLocalSearch, stepsPerCell: 20_000 };
