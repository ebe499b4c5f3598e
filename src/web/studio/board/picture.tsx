import { useMemo } from 'preact/hooks';
import type { Mask } from '../../../index.ts';
import { type PictureOptions, renderSvg } from '../../../render.ts';

/** A large grid that is still blank has a violation in every cell, and marking them all would stall the page. */
const MOST_MARKS = 2000;

/** The library's drawing of a mask. The page's colours reach it through its classes. */
export function Picture({ mask, localScores, violations, warnings }: { mask: Mask } & PictureOptions) {
  const svg = useMemo(
    () =>
      renderSvg(mask, {
        localScores,
        violations: violations?.slice(0, MOST_MARKS),
        warnings: warnings?.slice(0, MOST_MARKS),
      }),
    [mask, localScores, violations, warnings],
  );
  return <div class="picture" aria-hidden="true" dangerouslySetInnerHTML={{ __html: svg }} />;
}
