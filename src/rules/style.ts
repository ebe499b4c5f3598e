import type { Arrow } from '../mask/arrows.ts';
import { type ArrowPlace, type Rules, THESIS_RULES } from './rules.ts';
import { overrideWeights, type WeightsInput } from './weights.ts';

/** A house style as people store it: only what differs from the thesis' rules. */
export interface Style {
  readonly $schema?: string;
  readonly version: 1;
  readonly name?: string;
  readonly description?: string;
  readonly weights?: WeightsInput;
  readonly shortestWord?: number;
  readonly longestWord?: number;
  readonly arrows?: Readonly<Partial<Record<Arrow, ArrowPlace>>>;
  readonly pairs?: readonly string[];
  readonly border?: Rules['border'];
}

export type StyleName = 'thesis' | 'german' | 'french';

export interface RuleOptions {
  readonly style?: Style | StyleName;
  /** Applied on top of the style's weights. */
  readonly weights?: WeightsInput;
}

export function resolveRules({ style, weights }: RuleOptions): Rules {
  const given: Partial<Style> = typeof style === 'object' ? style : {};
  return {
    weights: overrideWeights(overrideWeights(THESIS_RULES.weights, given.weights), weights),
    shortestWord: given.shortestWord ?? THESIS_RULES.shortestWord,
    longestWord: given.longestWord ?? THESIS_RULES.longestWord,
    arrows: { ...THESIS_RULES.arrows, ...given.arrows },
    pairs: given.pairs ?? THESIS_RULES.pairs,
    border: given.border ?? THESIS_RULES.border,
  };
}
