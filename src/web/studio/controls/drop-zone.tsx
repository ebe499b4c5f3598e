import { type Job, state } from '../state/store.ts';
import { FilePicker } from './buttons.tsx';
import { Progress } from './progress.tsx';

/** Makes an element take dropped files. */
export function dropTarget(onFiles: (files: File[]) => void) {
  const mark = (event: DragEvent, over: boolean): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    (event.currentTarget as Element).toggleAttribute('data-drop', over);
  };
  return {
    onDragOver: (event: DragEvent) => mark(event, true),
    onDragLeave: (event: DragEvent) => mark(event, false),
    onDrop(event: DragEvent) {
      mark(event, false);
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length > 0) onFiles(files);
    },
  };
}

interface Props {
  readonly label: string;
  readonly hint: string;
  /** The job that the files start, and what to call it while it runs. */
  readonly kind: Job['kind'];
  readonly busyLabel: string;
  readonly onFiles: (files: File[]) => void;
}

export function DropZone({ label, hint, kind, busyLabel, onFiles }: Props) {
  const job = state.job?.kind === kind ? state.job : undefined;
  return (
    <FilePicker multiple onFiles={onFiles}>
      {(pick) => (
        <button type="button" class="drop-zone" onClick={job?.stop ?? pick} {...dropTarget(onFiles)}>
          <strong>{job ? busyLabel : label}</strong>
          <span class="hint">{job ? 'Press to stop' : hint}</span>
          {job && <Progress fraction={job.fraction} />}
        </button>
      )}
    </FilePicker>
  );
}
