import { useMemo } from 'preact/hooks';
import type { Mask } from '../../../index.ts';
import { type PictureOptions, renderSvg } from '../../../render.ts';

/** The library's drawing of a mask. The page's colours reach it through its classes. */
export function Picture({ mask, localScores, violations, warnings }: { mask: Mask } & PictureOptions) {
  const svg = useMemo(
    () => renderSvg(mask, { localScores, violations, warnings }),
    [mask, localScores, violations, warnings],
  );
  return <div class="picture" aria-hidden="true" dangerouslySetInnerHTML={{ __html: svg }} />;
}
