import { closeSync, fchmodSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const unfinished = new Set<AtomicFile>();
let guarded = false;
let serial = 0;

function discardUnfinished(): void {
  for (const file of unfinished) file.discard();
}

function guardAgainstLeftovers(): void {
  if (guarded) return;
  guarded = true;
  process.on('exit', discardUnfinished);
  for (const signal of ['SIGTERM', 'SIGHUP']) {
    process.once(signal, () => {
      discardUnfinished();
      process.kill(process.pid, signal);
    });
  }
}

/** Written under a hidden name beside its target, which it replaces only once it is whole. */
export class AtomicFile {
  private readonly target: string;
  private readonly temporary: string;
  private descriptor: number | undefined;

  /** `mode` is that of the file to be replaced. */
  constructor(target: string, mode?: number) {
    guardAgainstLeftovers();
    this.target = target;
    this.temporary = join(dirname(target), `.arrowmask-${process.pid}-${Date.now().toString(36)}-${serial++}.tmp`);
    this.descriptor = openSync(this.temporary, 'wx');
    unfinished.add(this);
    if (mode !== undefined) fchmodSync(this.descriptor, mode);
  }

  write(data: string | Uint8Array): void {
    try {
      writeFileSync(this.descriptor as number, data);
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  /** Does nothing after a write has failed. */
  commit(): void {
    if (!unfinished.has(this)) return;
    this.release();
    renameSync(this.temporary, this.target);
    unfinished.delete(this);
  }

  discard(): void {
    unfinished.delete(this);
    this.release();
    rmSync(this.temporary, { force: true });
  }

  private release(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
