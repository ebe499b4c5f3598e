import { holdsLetter, isClueCell, type Position } from '../../mask/mask.ts';
import { entriesByCell, type Puzzle, solutionNumbers } from '../../mask/puzzle.ts';
import { requireWords } from './assemble.ts';
import { toHtml } from './html.ts';

const columnFirst = ([row, column]: Position): number[] => [column, row];

/** JSON with one item a line, which keeps a grid readable. */
const lines = (items: readonly unknown[]): string =>
  `[\n${items.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`;

export function writeIpuz(puzzle: Puzzle): string {
  requireWords(puzzle, 'ipuz');
  const { width, height, cells } = puzzle.mask;
  const numbers = solutionNumbers(puzzle);
  const grid = (letter: (index: number) => unknown): string => {
    const values = cells.map((cell, index) => {
      if (cell === '#') return null;
      return isClueCell(cell) ? '#' : letter(index);
    });
    return lines(Array.from({ length: height }, (_, row) => values.slice(row * width, (row + 1) * width)));
  };
  const labelled = (index: number): unknown =>
    numbers.has(index) ? { cell: 0, style: { shapebg: 'circle', mark: { BR: String(numbers.get(index)) } } } : 0;
  const clues = [...entriesByCell(puzzle).values()].flat().map(({ clue, clueCell, cells: word, answer }) => ({
    clue: toHtml(clue),
    location: columnFirst(clueCell),
    cells: word.map(columnFirst),
    answer: answer || undefined,
    enumeration: String(word.length),
  }));
  const head = {
    version: 'http://ipuz.org/v2',
    kind: ['http://ipuz.org/crossword/arrowword#1'],
    origin: 'arrowmask',
    title: puzzle.title && toHtml(puzzle.title),
    author: puzzle.author && toHtml(puzzle.author),
    'org.libipuz:locale': puzzle.language,
    answer: puzzle.solution?.word,
    clueplacement: 'blocks',
    dimensions: { width, height },
  };
  const members = [
    ...Object.entries(head).map(([key, value]) => [key, value && JSON.stringify(value)]),
    ['puzzle', grid(labelled)],
    ['solution', cells.some(holdsLetter) && grid((index) => (holdsLetter(cells[index]) ? cells[index] : 0))],
    ['clues', `{"Clues": ${lines(clues)}}`],
  ].filter(([, json]) => json);
  return `{\n${members.map(([key, json]) => `  "${key}": ${json}`).join(',\n')}\n}\n`;
}
