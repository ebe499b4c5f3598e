import type { AnnealOutcome } from '../../engine/anneal.ts';

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function patternOf(codes: Uint8Array): Int32Array {
  const pattern = new Int32Array(Math.ceil(codes.length / 32));
  for (let cell = 0; cell < codes.length; cell++) pattern[cell >> 5] |= Number(codes[cell] !== 0) << cell;
  return pattern;
}

function distance(a: Int32Array, b: Int32Array): number {
  let cells = 0;
  for (let i = 0; i < a.length; i++) cells += countBits(a[i] ^ b[i]);
  return cells;
}

export class Population {
  readonly members: AnnealOutcome[] = [];
  private readonly patterns: Int32Array[] = [];

  add(mask: AnnealOutcome): void {
    this.members.push(mask);
    this.patterns.push(patternOf(mask.codes));
  }

  /** A child competes with its nearest member if they differ in at most `alike` cells, and else with the worst. */
  challenge(child: AnnealOutcome, alike: number): void {
    const { members, patterns } = this;
    let rival = members.indexOf(this.worst);
    if (child.rank >= members[rival].rank) return;
    const pattern = patternOf(child.codes);
    let nearest = alike + 1;
    for (let i = 0; i < members.length; i++) {
      const apart = distance(pattern, patterns[i]);
      if (apart < nearest) [rival, nearest] = [i, apart];
    }
    if (child.rank >= members[rival].rank) return;
    members[rival] = child;
    patterns[rival] = pattern;
  }

  get worst(): AnnealOutcome {
    return this.members.reduce((a, b) => (b.rank > a.rank ? b : a));
  }

  get best(): AnnealOutcome | undefined {
    return this.members.length === 0 ? undefined : this.members.reduce((a, b) => (b.rank < a.rank ? b : a));
  }
}
