import { useMemo } from 'preact/hooks';
import type { Mask } from '../../../index.ts';
import { type PictureOptions, renderSvg } from '../../../render.ts';

/** A large grid that is still blank has a violation in every cell, and marking them all would stall the page. */
const MOST_MARKS = 2000;

/** An edit leaves most parts of the drawing as they were, and those need no new layout. */
function splitParts(svg: string) {
  const parts = svg.matchAll(/<path class="(.*?)"[^>]*>|<g class="(.*?)".*?<\/g>/gs);
  return {
    viewBox: svg.match(/viewBox="(.*?)"/)?.[1],
    parts: Array.from(parts, ([markup, shape, lettering]) => ({ name: shape ?? lettering, markup })),
  };
}

/** The library's drawing of a mask. The page's colours reach it through its classes. */
export function Picture({ mask, localScores, violations, warnings }: { mask: Mask } & PictureOptions) {
  const { viewBox, parts } = useMemo(() => {
    const marks = { violations: violations?.slice(0, MOST_MARKS), warnings: warnings?.slice(0, MOST_MARKS) };
    return splitParts(renderSvg(mask, { localScores, ...marks }));
  }, [mask, localScores, violations, warnings]);
  return (
    <div class="picture">
      <svg viewBox={viewBox} stroke-linecap="square" aria-hidden="true">
        {parts.map(({ name, markup }) => (
          <g key={name} dangerouslySetInnerHTML={{ __html: markup }} />
        ))}
      </svg>
    </div>
  );
}
