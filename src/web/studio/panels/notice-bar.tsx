import { useEffect } from 'preact/hooks';
import { IconButton } from '../controls/buttons.tsx';
import { state, update } from '../state/store.ts';

const READING_MS = { least: 3000, perCharacter: 60 };

const dismiss = (): void => update({ notice: undefined });

/** A failure stays until it is dismissed. Other news goes by itself. */
export function NoticeBar() {
  const { notice } = state;
  useEffect(() => {
    if (!notice || notice.failed) return;
    const timer = setTimeout(dismiss, READING_MS.least + READING_MS.perCharacter * notice.text.length);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div class="notices" role="status">
      {notice && (
        <div class={notice.failed ? 'notice failed' : 'notice'}>
          <p role={notice.failed ? 'alert' : undefined}>{notice.text}</p>
          <IconButton icon="close" label="Dismiss" shortcut="Esc" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
