import { createElementClass } from './element.ts';
import type { ArrowMaskElement } from './types.ts';

export type { ArrowMaskElement } from './types.ts';

declare global {
  interface HTMLElementTagNameMap {
    'arrow-mask': ArrowMaskElement;
  }
}

// A server that renders the page has no custom elements, and a page may load this file twice.
if (typeof customElements !== 'undefined' && !customElements.get('arrow-mask')) {
  customElements.define('arrow-mask', createElementClass());
}
