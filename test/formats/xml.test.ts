import { expect, test } from 'vitest';
import { formatPuzzle, parsePuzzle } from '../../src/export.ts';
import { puzzleOf, sample } from '../puzzles.ts';

const simple = puzzleOf(['36 C 2 2', 'B A R E', '1 T O N'], ['CLUE']);
const xml = formatPuzzle(simple, 'xml');
const firstClue = (input) => parsePuzzle(input).entries[0].clue;

test('writes clue cells, bent arrows and words as Crossword Compiler does', () => {
  const text = formatPuzzle(sample(), 'xml');
  expect(text).toContain('<clue word="1">&lt;script&gt;</clue><clue word="2">A &amp; B</clue>');
  expect(text).toContain('<clue>=1+1</clue>');
  expect(text).toContain('top-right-number="3"><arrow from="left" to="bottom"/></cell>');
  expect(text).toContain('<cell x="1" y="4" solution="M"><arrow from="bottom" to="right"/></cell>');
  expect(text).toContain('<cell x="6" y="1" type="void"/>');
  expect(text).toContain('<word id="2" x="1-5" y="2"/>');
});

test('reads the predefined entities, character references, CDATA and markup', () => {
  expect(firstClue(xml.replace('CLUE', '&lt;&amp;&apos;&#214;&#x6c; <![CDATA[<b>]]> <i>x</i>'))).toBe("<&'Öl <b> x");
});

test('leaves declared entities as they are written', () => {
  const doctype = '<!DOCTYPE x [<!ENTITY a "ha"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "package.json">]>';
  expect(firstClue(xml.replace('?>', `?>${doctype}`).replace('CLUE', '&b; &c;'))).toBe('&b; &c;');
});

test.each([
  ['ISO-8859-1', [0xd6, 0x6c], 'Öl'],
  ['windows-1251', [0xd0, 0xe5, 0xea, 0xe0], 'Река'],
  ['ISO-8859-2', [0xa3, 0xf3, 0x64, 0xbc], 'Łódź'],
  ['UTF-8', [0xd6, 0x6c, 0x80], 'Öl€'],
  ['ISO-8859-1', [...Buffer.from('Öl')], 'Öl'],
])('reads a file that declares %s', (encoding, bytes, clue) => {
  const text = xml.replace('UTF-8', encoding).replace('CLUE', String.fromCharCode(...bytes));
  expect(firstClue(Buffer.from(text, 'latin1'))).toBe(clue);
});

test('passes over a run of letters without a clue, where the other arrow of the cell tells which it is', () => {
  const puzzle = puzzleOf(['23 A B', 'C D #', 'E F #']);
  const text = formatPuzzle(puzzle, 'xml').replace('</crossword>', '<word id="9" x="2-3" y="1"/></crossword>');
  expect(parsePuzzle(text)).toEqual(puzzle);
  expect(() => parsePuzzle(text.replace(/<clue word[^/]*\/clue>/, ''))).toThrow('row 1, column 1: one clue has a word');
});

test('leaves out the control characters that XML cannot hold', () => {
  expect(firstClue(formatPuzzle(sample(['a\x00\x1bb']), 'xml'))).toBe('ab');
});

test.each([
  ['</grid>', '', /^line \d+, column \d+: the XML is broken/],
  ['width="4"', 'width="99999"', 'from 1 to 256'],
  ['x="4" y="3"', 'x="5" y="3"', 'x runs from 1 to 4'],
  ['<cell x="4" y="3" solution="N"/>', '', 'row 3, column 4: the grid has no <cell> here'],
  ['word="1"', 'word="77"', 'row 1, column 1: the clue "CLUE" has no <word>'],
  ['x="2-4" y="3"', 'x="2-3" y="3"', 'row 3, column 1: the word of the clue "CLUE" does not run straight'],
  ['x="2" y="1-3"', 'x="2" y="2-3"', 'none of the six arrows'],
  [/type="clue"/g, 'type="block"', 'not an arrowword'],
  ['CLUE', '<b>'.repeat(50), 'more than 32 deep'],
])('names a fault: %s', (old, changed, message) =>
  expect(() => parsePuzzle(xml.replace(old, changed))).toThrow(message),
);
