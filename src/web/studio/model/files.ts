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

/** The printable ASCII of a file's start, which is the same in every encoding that people save in. */
const opening = ({ content }: LoadedFile): string =>
  String.fromCharCode(...content.subarray(0, 400).filter((byte) => byte > 32 && byte < 127));

const isZipped = ({ content }: LoadedFile): boolean => String.fromCharCode(...content.subarray(0, 4)) === 'PK\x03\x04';

export const isPuzzleFile = (file: LoadedFile): boolean => isZipped(file) || /^(\{|<|ipuz\()/.test(opening(file));

/** JSON that has no grid in it. */
export function isStyleFile(file: LoadedFile): boolean {
  if (!opening(file).startsWith('{') || /\.ipuz$/i.test(file.name)) return false;
  return !/"(mask|puzzle|kind)"\s*:/.test(new TextDecoder().decode(file.content).replaceAll('\0', ''));
}

export function download(name: string, content: string | Uint8Array): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
