export { formatPuzzle, type PuzzleFormat } from './formats/puzzle/format.ts';
export { parsePuzzle } from './formats/puzzle-file.ts';
