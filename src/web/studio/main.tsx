import { render } from 'preact';
import { generateFirstMask } from './actions/generate.ts';
import { openLink } from './actions/open.ts';
import { onShortcut } from './actions/shortcuts.ts';
import { restoreWordLists } from './actions/words.ts';
import { App } from './app.tsx';
import { complain } from './state/notices.ts';
import { keepSessionStored, restoreSession } from './state/storage.ts';
import { update } from './state/store.ts';

const returning = restoreSession();
keepSessionStored();
const linked = await openLink();
if (!returning && linked) update({ past: [] });
if (!returning && !linked) await generateFirstMask().catch(complain);
restoreWordLists();

addEventListener('hashchange', openLink);
addEventListener('keydown', onShortcut);
render(<App />, document.body);
