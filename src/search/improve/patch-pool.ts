import type { Search } from '../search.ts';
import { applyPatch, type Patch } from './patches.ts';
import { compare, type Standing, standingOf } from './standing.ts';

/** Judging a mask takes about as long as this many steps for each of its cells. */
const STEPS_PER_CELL = 20;
const MOST_REFUSALS = 12;

/** Patches that each help the original mask, and the best combination of them so far. */
export class PatchPool {
  best: Standing;
  private readonly original: Standing;
  private readonly seen = new Set<string>();
  private readonly helpful: { patch: Patch; gain: number }[] = [];
  private readonly search: Search;
  private readonly maxChanges: number;
  private readonly price: number;

  constructor(search: Search, codes: Uint8Array, maxChanges: number, price: number) {
    this.search = search;
    this.maxChanges = maxChanges;
    this.price = price;
    this.original = standingOf(search.request.problem, codes, codes);
    this.best = this.original;
  }

  private async judge(codes: Uint8Array): Promise<Standing> {
    this.search.spend(STEPS_PER_CELL * codes.length, 0);
    if (this.search.needsPause) await this.search.pause();
    const standing = standingOf(this.search.request.problem, this.original.codes, codes);
    if (compare(standing, this.best, this.price) < 0) this.best = standing;
    return standing;
  }

  /** Judges at most `most` new patches. */
  async add(patches: readonly Patch[], most: number): Promise<void> {
    const { original } = this;
    const fresh = patches.filter((patch) => patch.length <= this.maxChanges && !this.seen.has(String(patch)));
    for (const patch of fresh.slice(0, Math.max(1, most / (STEPS_PER_CELL * original.codes.length)))) {
      this.seen.add(String(patch));
      const patched = await this.judge(applyPatch(original.codes, patch));
      const faults = 1000 * (original.violations - patched.violations) + original.warnings - patched.warnings;
      const points = original.score - patched.score - this.price * patch.length;
      const gain = faults * 1000 * (1 + Math.abs(original.score) / original.codes.length) + points;
      if (compare(patched, original, this.price) < 0) this.helpful.push({ patch, gain: Math.max(gain, 1) });
      if (this.search.interrupted) return;
    }
  }

  /** Takes patches greedily, in an order that is a little different each time. */
  async combine(): Promise<void> {
    const { random } = this.search;
    const sizeOffset = 3 * random.unit();
    const ordered = this.helpful
      .map(({ patch, gain }) => ({ patch, worth: (gain * (1 + 0.4 * random.unit())) / (patch.length + sizeOffset) }))
      .sort((a, b) => b.worth - a.worth);
    let current = this.original;
    let refusals = 0;
    for (const { patch } of ordered) {
      const overlaps = patch.some(([cell]) => current.codes[cell] !== this.original.codes[cell]);
      if (overlaps || current.changes + patch.length > this.maxChanges) continue;
      const patched = await this.judge(applyPatch(current.codes, patch));
      if (compare(patched, current, this.price) < 0) [current, refusals] = [patched, 0];
      else refusals++;
      if (refusals > MOST_REFUSALS || this.search.interrupted) return;
    }
  }
}
