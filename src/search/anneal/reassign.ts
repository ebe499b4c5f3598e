import { ARROW_SHAPES, ARROWS, type Arrow, arrowBit, arrowsIn } from '../../mask/arrows.ts';
import { codeAt, type Grid, isClue, LETTER, positionOf } from '../../mask/grid.ts';

/** What it costs to give a cell this set of arrows, or Infinity where it may not have them. */
export type ArrowCost = (cell: number, arrows: number) => number;

interface Choice {
  readonly arrows: number;
  readonly runs: readonly number[];
  readonly cost: number;
}

interface Assignment {
  readonly cost: number;
  readonly arrows: number;
  readonly earlier?: Assignment;
}

/** More partial assignments than this arise only in huge clusters. The dearest are then dropped. */
const MOST_STATES = 4096;

/** A number for the run that an arrow points at, or -1 where that is no run of two or more letters. */
function runOf(grid: Grid, cell: number, arrow: Arrow): number {
  const { row: toRow, column: toColumn, down } = ARROW_SHAPES[arrow];
  const [row, column] = positionOf(grid, cell);
  const isLetter = (along: number): boolean =>
    codeAt(grid, row + toRow + (down ? along : 0), column + toColumn + (down ? 0 : along)) === LETTER;
  return isLetter(0) && isLetter(1) && !isLetter(-1) ? 2 * (cell + toRow * grid.width + toColumn) + Number(down) : -1;
}

/** For each clue cell that has a choice, the sets of arrows that it could hold, the present one first. */
function listChoices(grid: Grid, costOf: ArrowCost): Map<number, Choice[]> {
  const reachable = new Map<number, number[]>();
  const words = new Map<number, number>();
  grid.codes.forEach((code, cell) => {
    if (!isClue(code)) return;
    const runs = ARROWS.map((arrow) => runOf(grid, cell, arrow));
    const own = arrowsIn(code).map((arrow) => runs[arrow - 1]);
    if (own.some((run) => run < 0 || words.has(run))) return;
    reachable.set(cell, runs);
    for (const run of own) words.set(run, cell);
  });
  const choices = new Map<number, Choice[]>();
  for (const [cell, runs] of reachable) {
    const possible = ARROWS.filter((arrow) => words.has(runs[arrow - 1])).map(arrowBit);
    const sets = new Set([grid.codes[cell], ...possible.flatMap((first) => possible.map((second) => first | second))]);
    const all = [...sets].map((arrows) => ({
      arrows,
      runs: arrowsIn(arrows).map((arrow) => runs[arrow - 1]),
      cost: costOf(cell, arrows),
    }));
    choices.set(
      cell,
      all.filter(({ cost }, i) => i === 0 || cost < Infinity),
    );
  }
  return choices;
}

/** Dynamic programming over the cells in order. A state is the set of runs that are taken and still contested. */
function solveGroup(cells: readonly number[], choices: Map<number, Choice[]>, codes: Uint8Array): void {
  const bits = new Map<number, bigint>();
  const lastWanted = new Map<number, number>();
  for (const cell of cells) {
    for (const run of choices.get(cell)?.flatMap(({ runs }) => runs) ?? []) {
      if (!bits.has(run)) bits.set(run, 1n << BigInt(bits.size));
      lastWanted.set(run, cell);
    }
  }
  const setOf = (runs: readonly number[]): bigint => runs.reduce((set, run) => set | (bits.get(run) ?? 0n), 0n);
  let states = new Map<bigint, Assignment>([[0n, { cost: 0, arrows: 0 }]]);
  let present = 0n;
  for (const cell of cells) {
    const options = choices.get(cell) ?? [];
    const closing = setOf(options.flatMap(({ runs }) => runs).filter((run) => lastWanted.get(run) === cell));
    const next = new Map<bigint, Assignment>();
    for (const { arrows, runs, cost } of options) {
      const wanted = setOf(runs);
      for (const [taken, earlier] of states) {
        if (taken & wanted || closing & ~(taken | wanted)) continue;
        const state = (taken | wanted) & ~closing;
        const total = earlier.cost + Math.min(cost, Number.MAX_SAFE_INTEGER);
        if (total < (next.get(state)?.cost ?? Infinity)) next.set(state, { cost: total, arrows, earlier });
      }
    }
    present = (present | setOf(options[0].runs)) & ~closing;
    states =
      next.size <= MOST_STATES
        ? next
        : new Map(
            [...next]
              .sort((a, b) => a[1].cost - b[1].cost)
              .filter(([state], i) => i < MOST_STATES / 2 || state === present),
          );
  }
  let assignment = states.get(0n);
  for (let i = cells.length - 1; i >= 0 && assignment; i--, assignment = assignment.earlier)
    codes[cells[i]] = assignment.arrows;
}

/** Gives the same words to the same clue cells in the cheapest way. */
export function reassignArrows(grid: Grid, costOf: ArrowCost): Uint8Array {
  const choices = listChoices(grid, costOf);
  const rivals = new Map<number, number[]>();
  for (const [cell, options] of choices) {
    for (const run of new Set(options.flatMap(({ runs }) => runs))) rivals.set(run, [...(rivals.get(run) ?? []), cell]);
  }
  const codes = grid.codes.slice();
  const grouped = new Set<number>();
  for (const [first, options] of choices) {
    if (grouped.has(first) || options.length === 1) continue;
    // Depth first, which keeps few runs contested at a time.
    const group: number[] = [];
    for (const stack = [first]; stack.length > 0; ) {
      const cell = stack.pop() ?? first;
      if (grouped.has(cell)) continue;
      grouped.add(cell);
      group.push(cell);
      for (const { runs } of choices.get(cell) ?? []) for (const run of runs) stack.push(...(rivals.get(run) ?? []));
    }
    if (group.length > 1) solveGroup(group, choices, codes);
  }
  return codes;
}
