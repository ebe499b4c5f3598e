import { type Arrow, isBent } from '../../mask/arrows.ts';
import { holdsLetter, isClueCell } from '../../mask/mask.ts';
import { type Entry, entriesByCell, indexOf, type Puzzle, solutionNumbers } from '../../mask/puzzle.ts';
import { escapeAttribute, escapeText } from '../markup.ts';
import { requireWords } from './assemble.ts';

const BENDS: Readonly<Partial<Record<Arrow, { from: string; to: string }>>> = {
  3: { from: 'left', to: 'bottom' },
  4: { from: 'right', to: 'bottom' },
  5: { from: 'bottom', to: 'right' },
  6: { from: 'top', to: 'right' },
};

const LATIN = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

function element(name: string, attributes: Record<string, string | number | undefined>, content = ''): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escapeAttribute(String(value))}"`)
    .join('');
  return content === '' ? `<${name}${written}/>` : `<${name}${written}>${content}</${name}>`;
}

const onLines = (items: readonly string[]): string => `\n${items.join('\n')}\n`;

/** The two characters \n are a line break here, so an invisible joiner keeps them apart where a clue holds them. */
const writeText = (text = ''): string => escapeText(text).replaceAll('\\n', '\\\u2060n').replace(/\r?\n/g, '\\n');

function writeWord({ cells, direction }: Entry, id: number): string {
  const [row, column] = cells[0];
  const span = (start: number, runs: boolean): string =>
    runs ? `${start + 1}-${start + cells.length}` : `${start + 1}`;
  return element('word', { id, x: span(column, direction === 'across'), y: span(row, direction === 'down') });
}

function writeCells(puzzle: Puzzle): string[] {
  const { mask, entries } = puzzle;
  const ids = new Map(entries.map((entry, place) => [entry, place + 1]));
  const stacks = entriesByCell(puzzle);
  const numbers = solutionNumbers(puzzle);
  const bends = new Array<string>(mask.cells.length).fill('');
  for (const { arrow, cells } of entries) {
    if (isBent(arrow)) bends[indexOf(mask, cells[0])] += element('arrow', { ...BENDS[arrow] });
  }
  const writeClue = (entry: Entry): string =>
    element('clue', { word: isBent(entry.arrow) ? ids.get(entry) : undefined }, writeText(entry.clue));
  const writeCell = (column: number, row: number): string => {
    const index = indexOf(mask, [row, column]);
    const cell = mask.cells[index];
    const place = { x: column + 1, y: row + 1 };
    if (cell === '#') return element('cell', { ...place, type: 'void' });
    if (isClueCell(cell)) {
      const clues = stacks.get(index)?.map(writeClue).join('');
      return element('cell', { ...place, type: 'clue', 'clue-font-lines': 5 }, clues);
    }
    const numbered = numbers.has(index) && { 'background-shape': 'circle', 'top-right-number': numbers.get(index) };
    return element('cell', { ...place, solution: holdsLetter(cell) ? cell : undefined, ...numbered }, bends[index]);
  };
  return mask.cells.map((_, place) => writeCell(Math.floor(place / mask.height), place % mask.height));
}

export function writeXml(puzzle: Puzzle): string {
  requireWords(puzzle, 'XML');
  const { width, height, cells } = puzzle.mask;
  const alphabet = [...new Set(LATIN + cells.filter(holdsLetter).join(''))].sort().join('');
  const metadata = element('title', {}, writeText(puzzle.title)) + element('creator', {}, writeText(puzzle.author));
  const look = element('grid-look', { 'numbering-scheme': 'none', 'cell-size-in-pixels': 50 });
  const grid = element('grid', { width, height }, onLines([look, ...writeCells(puzzle)]));
  const words = puzzle.entries.map((entry, place) => writeWord(entry, place + 1));
  const content = onLines([element('metadata', {}, metadata), element('crossword', {}, onLines([grid, ...words]))]);
  const body = element(
    'rectangular-puzzle',
    { xmlns: 'http://crossword.info/xml/rectangular-puzzle', alphabet },
    content,
  );
  const root = element(
    'crossword-compiler',
    { xmlns: 'http://crossword.info/xml/crossword-compiler' },
    onLines([body]),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}
