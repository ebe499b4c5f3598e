import { areaOf } from '../../mask/grid.ts';
import { findViolations } from '../../mask/violations.ts';
import { findWords } from '../../mask/words.ts';
import type { Search } from '../search.ts';

const STEPS_PER_CELL_BETWEEN_REVIEWS = 500;
/** An arrow this far from a fault may be the one that mends it. */
const REACH = 2;

/** Some layouts cannot be completed under the ban of figure 3.6. This lifts it around the faults that last. */
export class BanReview {
  /** The cells in which the ban is lifted, by index. */
  lifted: readonly number[] = [];
  readonly interval: number;
  private readonly search: Search;
  private lastReview = 0;
  private faults = new Set<number>();

  constructor(search: Search) {
    this.search = search;
    this.interval = STEPS_PER_CELL_BETWEEN_REVIEWS * Math.max(1, areaOf(search.request.problem.template));
  }

  /** Looks at the best mask if it is time to, and says whether that lifted anything. */
  update(): boolean {
    const { steps, best, request } = this.search;
    if (!best || steps - this.lastReview < this.interval) return false;
    this.lastReview = steps;
    const grid = { ...request.problem.template, codes: best.codes };
    const faults = new Set<number>();
    const lifted = new Set(this.lifted);
    for (const { cell } of findViolations(grid, findWords(grid))) {
      const [row, column] = cell;
      faults.add(row * grid.width + column);
      if (!this.faults.has(row * grid.width + column)) continue;
      for (let r = Math.max(0, row - REACH); r <= Math.min(grid.height - 1, row + REACH); r++) {
        for (let c = Math.max(0, column - REACH); c <= Math.min(grid.width - 1, column + REACH); c++) {
          lifted.add(r * grid.width + c);
        }
      }
    }
    const grew = lifted.size > this.lifted.length;
    this.faults = faults;
    this.lifted = [...lifted];
    return grew;
  }
}
