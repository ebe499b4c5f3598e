// The terms that follow from words: wordLength, unenclosed, coverage, longCrossing, and deadEnd with them.
// Each function compares with the ledger and charges the difference, so to rescore a place twice does no harm.
import { arrowsAt, codes, LETTER, runStart, slot, stepOf, surroundings } from './grid';
import { Account, charge, openAccount, Term } from './ledger';
import {
  coveragePenalty,
  deadEndPenalty,
  LONG_CROSSING,
  LONG_CROSSING_ABOVE,
  lengthPenalty,
  lengthSurcharge,
  situation,
  UNENCLOSED,
  weights,
} from './weights';

// The words that start in one cell and run one way are alike, so 12 bits describe them: how many there are (2 bits),
// whether they are unenclosed (1 bit), and their length. 0 is no word.
const UNENCLOSED_BIT = 4;
const OVERLAPPING = 2;

export function countOf(words: i32): i32 {
  return words & 3;
}

export function lengthOf(words: i32): i32 {
  return words >> 3;
}

export function isUnenclosed(words: i32): bool {
  return (words & UNENCLOSED_BIT) !== 0;
}

/** The penalty of each one of them. */
export function wordPenalty(words: i32): f64 {
  const length = lengthOf(words);
  return (
    <f64>lengthPenalty[length] + lengthSurcharge[length] + select<i32>(weights[UNENCLOSED], 0, isUnenclosed(words))
  );
}

export function letterPenalty(account: Account): f64 {
  return <f64>account.crossing * weights[LONG_CROSSING] + (account.coverage + account.deadEnd);
}

function chargeWords(words: i32, sign: i32): void {
  const count = <i64>(sign * countOf(words));
  charge(Term.WordLength, count * lengthPenalty[lengthOf(words)]);
  charge(Term.Surcharge, count * lengthSurcharge[lengthOf(words)]);
  charge(Term.Unenclosed, count * select<i32>(weights[UNENCLOSED], 0, isUnenclosed(words)));
}

function replaceWords(before: i32, after: i32): void {
  inline.always(chargeWords(before, -1));
  inline.always(chargeWords(after, 1));
}

/** Arrows that point at a wall make words of length 0. */
function rescoreWall(cell: i32, direction: i32): void {
  const account = inline.always(openAccount(cell));
  const words = <i32>arrowsAt[slot(cell, direction)];
  replaceWords(account.starting(direction), words);
  account.setWords(direction, words, 0);
  charge(Term.Coverage, -account.coverage);
  charge(Term.DeadEnd, -account.deadEnd);
  charge(Term.LongCrossing, -(<i64>account.crossing) * weights[LONG_CROSSING]);
  account.coverage = 0;
  account.deadEnd = 0;
  account.crossing = 0;
}

function rescoreRun(first: i32, direction: i32): void {
  const step = stepOf(direction);
  const longAbove = weights[LONG_CROSSING_ABOVE];
  let remaining = 1;
  while (codes[first + remaining * step] === LETTER) remaining++;
  let covering = 0;
  let unenclosed = 0;
  let coverageChange = 0;
  let deadEndChange = 0;
  let crossingChange = 0;
  for (let cell = first; remaining > 0; cell += step, remaining--) {
    const account = inline.always(openAccount(cell));
    const arrows = <i32>arrowsAt[slot(cell, direction)];
    const starting = select<i32>(arrows | unenclosed | (remaining << 3), 0, arrows);
    covering = select<i32>(select<i32>(OVERLAPPING, starting, covering), covering, arrows);
    unenclosed = UNENCLOSED_BIT;
    if (starting !== account.starting(direction)) replaceWords(account.starting(direction), starting);
    const other = account.covering(direction ^ 1);
    account.setWords(direction, starting, covering);

    // Coverage treats the two directions alike, so it does not matter which is which.
    const around = <i32>surroundings[cell];
    const coverage = coveragePenalty[situation(around, countOf(covering), countOf(other))];
    const deadEnd = deadEndPenalty[around];
    const crossed = countOf(covering) * countOf(other) === 1;
    const long = min(lengthOf(covering), lengthOf(other)) > longAbove;
    const crossing = select<i32>(lengthOf(covering) * lengthOf(other), 0, i32(crossed) & i32(long));
    coverageChange += coverage - account.coverage;
    deadEndChange += deadEnd - account.deadEnd;
    crossingChange += crossing - account.crossing;
    account.coverage = coverage;
    account.deadEnd = deadEnd;
    account.crossing = crossing;
  }
  charge(Term.Coverage, coverageChange);
  charge(Term.DeadEnd, deadEndChange);
  charge(Term.LongCrossing, <i64>crossingChange * weights[LONG_CROSSING]);
}

/** Rescores the run of letters through a cell, or the cell alone if it is a wall. */
export function rescoreLine(cell: i32, direction: i32): void {
  if (codes[cell] === LETTER) rescoreRun(runStart(cell, stepOf(direction)), direction);
  else rescoreWall(cell, direction);
}

/** For a cell that has turned from a letter into a wall, or back. */
export function rescoreAround(cell: i32, direction: i32): void {
  rescoreLine(cell, direction);
  if (codes[cell] === LETTER) return;
  const step = stepOf(direction);
  if (codes[cell - step] === LETTER) rescoreRun(runStart(cell - step, step), direction);
  if (codes[cell + step] === LETTER) rescoreRun(cell + step, direction);
}
