import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import { type Job, state } from '../state/store.ts';
import { Icon, type IconName } from './icon.tsx';
import { Progress } from './progress.tsx';

interface IconButtonProps {
  readonly icon: IconName;
  readonly label: string;
  /** Shows the label too, where there is room. */
  readonly named?: boolean;
  readonly shortcut?: string;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  readonly opens?: string;
  readonly onClick?: () => void;
}

/** A disabled one keeps the focus, so that undoing the last step does not throw a keyboard user out. */
export function IconButton({ icon, label, named, shortcut, pressed, disabled, opens, onClick }: IconButtonProps) {
  return (
    <button
      type="button"
      class="quiet"
      title={shortcut ? `${label} (${shortcut})` : label}
      aria-label={label}
      aria-pressed={pressed}
      aria-disabled={disabled}
      popovertarget={opens}
      onClick={disabled ? undefined : onClick}
    >
      <Icon name={icon} />
      {named && <span class="name">{label}</span>}
    </button>
  );
}

interface RunButtonProps {
  readonly kind: Job['kind'];
  readonly label: string;
  readonly onRun: () => void;
  /** Shown beside the button on a narrow screen, where it is docked at the foot. */
  readonly children?: ComponentChildren;
}

/** Starts a job, and while that runs shows how far it is and stops it. */
export function RunButton({ kind, label, onRun, children }: RunButtonProps) {
  const job = state.job?.kind === kind ? state.job : undefined;
  return (
    <div class="dock">
      {children && <p aria-hidden="true">{children}</p>}
      <button type="button" class={job ? 'run running' : 'run'} onClick={job?.stop ?? onRun}>
        {job ? 'Stop' : label}
        {job && <Progress fraction={job.fraction} />}
      </button>
    </div>
  );
}

/** Lends a hidden file input to a button of any look. */
export function FilePicker(props: {
  multiple?: boolean;
  onFiles: (files: File[]) => void;
  children: (pick: () => void) => ComponentChildren;
}) {
  const input = useRef<HTMLInputElement>(null);
  function onChange({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const files = [...(currentTarget.files ?? [])];
    // Or choosing the same file again would do nothing.
    currentTarget.value = '';
    if (files.length > 0) props.onFiles(files);
  }
  return (
    <>
      {props.children(() => input.current?.click())}
      <input ref={input} type="file" hidden multiple={props.multiple} onChange={onChange} />
    </>
  );
}
