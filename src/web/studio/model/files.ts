export interface LoadedFile {
  readonly name: string;
  readonly content: Uint8Array;
}

/** A file past the limit is refused unread. */
export async function loadFile(file: File, limitMb: number): Promise<LoadedFile> {
  if (file.size > limitMb * 2 ** 20) throw new Error(`${file.name} is larger than the limit of ${limitMb} MB`);
  try {
    return { name: file.name, content: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new Error(`${file.name} cannot be read; is it a folder?`);
  }
}

export function download(name: string, content: string | Uint8Array): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
