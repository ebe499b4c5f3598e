import type { ComponentChildren } from 'preact';
import { pickMask } from '../actions/generate.ts';
import { Picture } from '../board/picture.tsx';
import { grouped } from '../model/numbers.ts';
import type { Found } from '../state/store.ts';

/** A mask to pick. */
export function Card({ found, children }: { found: Found; children: ComponentChildren }) {
  function pick(): void {
    pickMask(found.mask);
    requestAnimationFrame(() => document.getElementById('board')?.focus());
  }
  return (
    <li>
      <button type="button" class="card" title="Use this mask" onClick={pick}>
        <Picture mask={found.mask} />
        <span class="caption">
          {children}
          <strong>{grouped(found.score)}</strong>
          {!found.valid && <span class="badge bad">Invalid</span>}
        </span>
      </button>
    </li>
  );
}
