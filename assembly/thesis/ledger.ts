// What has been charged, in all and for each cell, with a journal that can take changes back.

import { Table } from '../common/table';
import { cellCount, MAX_AREA, MAX_CELLS, MAX_SIDE } from './grid';

export enum Term {
  Coverage,
  WordLength,
  LongCrossing,
  Cluster,
  Unenclosed,
  DeadEnd,
  BentArrow,
  DoubleCell,
  ClueCell,
  Surcharge,
}
export const TERM_COUNT = 10;

export const terms = changetype<Table<i64>>(memory.data(8 * TERM_COUNT));
const savedTerms = changetype<Table<i64>>(memory.data(8 * TERM_COUNT));

@unmanaged
export class Account {
  /** For each direction, the words that start here and the word that passes through. See words.ts. */
  lines!: u64;
  coverage!: i32;
  deadEnd!: i32;
  /** The product of the two lengths, at a long crossing. */
  crossing!: i32;
  /** Negative in the one cell that answers for the cluster in the total. */
  clusterCells!: i32;
  clusterPenalty!: i64;

  @inline
  starting(direction: i32): i32 {
    return load<u16>(changetype<usize>(this) + 4 * direction);
  }

  @inline
  covering(direction: i32): i32 {
    return load<u16>(changetype<usize>(this) + 4 * direction, 2);
  }

  @inline
  setWords(direction: i32, starting: i32, covering: i32): void {
    store<u32>(changetype<usize>(this) + 4 * direction, starting | (covering << 16));
  }
}

const ACCOUNT_BYTES = 32;
/** The most cells that one change of the mask may touch. */
export const MAX_CHANGES = 16;
// Room for eight lines for each changed cell, for what `loadMask` lets pile up, and for one cluster of all cells.
const JOURNAL_LENGTH = MAX_CHANGES * 8 * (MAX_SIDE + 1) + MAX_CELLS + MAX_AREA;

const accounts = memory.data(ACCOUNT_BYTES * MAX_CELLS, 16);
const savedAccounts = memory.data(ACCOUNT_BYTES * JOURNAL_LENGTH, 16);
export const journal = changetype<Table<i32>>(memory.data(4 * JOURNAL_LENGTH));
export let journalLength = 0;

export function accountOf(cell: i32): Account {
  return changetype<Account>(accounts + ACCOUNT_BYTES * cell);
}

function copyAccount(to: usize, from: usize): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
}

/** Returns an account that may be written to. */
export function openAccount(cell: i32): Account {
  assert(journalLength < JOURNAL_LENGTH);
  const account = accountOf(cell);
  inline.always(copyAccount(savedAccounts + ACCOUNT_BYTES * journalLength, changetype<usize>(account)));
  journal[journalLength++] = cell;
  return account;
}

export function charge(term: Term, amount: i64): void {
  terms[term] += amount;
}

export function total(): i64 {
  let sum: i64 = 0;
  for (let term = 0; term < TERM_COUNT; term++) sum += terms[term];
  return sum;
}

/** Makes the present state the one that `rollBack` returns to. */
export function checkpoint(): void {
  journalLength = 0;
  for (let term = 0; term < TERM_COUNT; term++) savedTerms[term] = terms[term];
}

export function rollBack(): void {
  for (let i = journalLength - 1; i >= 0; i--) {
    inline.always(copyAccount(changetype<usize>(accountOf(journal[i])), savedAccounts + ACCOUNT_BYTES * i));
  }
  journalLength = 0;
  for (let term = 0; term < TERM_COUNT; term++) terms[term] = savedTerms[term];
}

export function clearLedger(): void {
  memory.fill(accounts, 0, ACCOUNT_BYTES * cellCount);
  terms.fillBytes(0, TERM_COUNT);
  checkpoint();
}
