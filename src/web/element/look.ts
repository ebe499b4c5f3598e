export const LOOK = `
:host { display: flex; flex-direction: column; max-height: 100%; }
:host([hidden]) { display: none; }
svg { flex: 1 1 auto; width: 100%; height: auto; min-height: 0; }
p { margin: 0; padding: 0.75em 1em; border: 1px solid; border-radius: 0.25em; overflow-wrap: anywhere; }
.am-paper { fill: var(--arrowmask-paper, #fff); }
.am-clue { fill: var(--arrowmask-clue, #d9e1ea); }
.am-line, .am-divider { stroke: var(--arrowmask-line, var(--arrowmask-ink, #1b1d21)); }
.am-outline { stroke: var(--arrowmask-ink, #1b1d21); }
.am-letter { fill: var(--arrowmask-ink, #1b1d21); }
.am-arrow { fill: var(--arrowmask-arrow, var(--arrowmask-ink, #1b1d21)); }
`;
