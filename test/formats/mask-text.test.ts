import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatMask, parseMask, parseMasks, readMaskInput } from '../../src/formats/mask-text.ts';
import { hasShared, listShared, readShared } from '../shared.ts';

const ROWS = ['32223#', '100000', '100000', '620200'];
const TEXT = `${ROWS.join('\n')}\n`;
const MASK = { width: 6, height: 4, cells: [...ROWS.join('')] };

const joined = (separator, wrap = (cell) => cell, before = '', after = '') =>
  ROWS.map((row) => `${before}${[...row].map(wrap).join(separator)}${after}\n`).join('');

describe('reads like the clean file', () => {
  test.each([
    ['compact', TEXT],
    ['no last line break', TEXT.trimEnd()],
    ['CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['CR', TEXT.replaceAll('\n', '\r')],
    ['CRLF converted twice', TEXT.replaceAll('\n', '\r\r\n')],
    ['a DOS end mark', `${TEXT}\x1a`],
    ['empty lines around', `\n \n${TEXT}\n\n`],
    ['an empty line after every row', TEXT.replaceAll('\n', '\n\n')],
    ['indented, with trailing blanks', joined('', undefined, '\t', '  ')],
    ['spaces', joined('  ')],
    ['no-break spaces', joined('\u00a0')],
    ['commas', joined(',')],
    ['commas and spaces', joined(', ')],
    ['semicolons', joined(';')],
    ['tabs', joined('\t')],
    ['quotes', joined(';', (cell) => `"${cell}"`)],
    ['empty columns on both sides', joined(',', undefined, ',', ',,,')],
    ['empty spreadsheet rows', `;;;;;\n${joined(';')};;;;;\n`],
    ["Excel's separator line", `sep=;\n${joined(';')}`],
    ['whole rows in one column', ROWS.map((row) => `"${row}",,\n`).join('')],
    ["a puzzle's words below", `${TEXT}\n1,2     down    AB  A clue\n2,1     across  ABCDE\n`],
    ['numbers with decimals', joined(';', (cell) => cell.replace(/\d/, '$&,00'))],
    ['a Markdown block', `\`\`\`text\n${TEXT}\`\`\`\n`],
    ['full-width digits', TEXT.replaceAll('0', '０')],
    ['UTF-16 bytes', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ])('%s', (_, input) => expect(parseMask(input)).toEqual(MASK));
});

describe('titles', () => {
  const titles = ['Sunday puzzle', 'Mask 1', 'Rätsel', 'HEART', '# draft', 'No. 12', '2026-12-20', '12', 'a, b; c'];
  test.each(titles)('%s', (title) => {
    for (const body of [TEXT, joined(' '), joined(','), TEXT.replaceAll('\n', '\n\n')]) {
      expect(parseMask(`${title}\n\n\n${body}`)).toEqual(MASK);
      if (title !== 'Rätsel') expect(parseMask(`${title}\n${body}`)).toEqual(MASK);
    }
  });

  test('in a spreadsheet', () => expect(parseMask(`"Week 3, draft",,,,,\n${joined(',')}`)).toEqual(MASK));

  test('above each of several masks', () => {
    expect(parseMasks(`First one\n${TEXT}\nSecond one\n\n${TEXT}`)).toEqual([MASK, MASK]);
  });

  test('a first row of capitals is a row', () => {
    expect(parseMask('CAT\n...\n...', { template: true }).height).toBe(3);
  });

  test.each([
    ['32223', 'line 1, column 6: this row has 5 cells, but line 2 has 6'],
    ['3222300', 'line 1, column 7: this row has 7 cells'],
    ['32723#', 'line 1, column 3: "7" is not a cell'],
    ['1CATS', 'line 1, column 6: this row has 5 cells'],
    ['Sunday', 'line 1 could be a title or a row of letters'],
  ])('%s is not dropped as one', (first, message) => expect(() => parseMask(`${first}\n${TEXT}`)).toThrow(message));

  test("a spreadsheet's first row with empty cells is not dropped", () => {
    for (const first of [',,,,3,2', '3,,2,,,', '3,2,,,,']) {
      expect(() => parseMask(`${first}\n${joined(',')}`)).toThrow(/^line 1, column \d: an empty cell is ambiguous/);
    }
  });
});

describe('cells', () => {
  test('arrows are sorted and letters made capitals', () => {
    expect(parseMask('21 ij ö\n63 ß  ĳ').cells).toEqual(['12', 'IJ', 'Ö', '36', 'ß', 'IJ']);
  });

  test('an accent or a surrogate pair stays in its cell', () => {
    expect(parseMask('1e\u0301𐐨\n1q\u0303ж').cells).toEqual(['1', 'É', '𐐀', '1', 'Q\u0303', 'Ж']);
  });

  test('only a template has free cells', () => {
    expect(parseMask('1..\n#A0', { template: true }).cells).toEqual([...'1..#A0']);
    expect(() => parseMask('100\n1.0')).toThrow('line 2, column 2: "." is a free cell');
  });
});

describe('several masks', () => {
  test('are separated by empty lines, and may differ in form', () => {
    expect(parseMasks(`${TEXT}\n${joined(' ')}\n\n${TEXT}`)).toEqual([MASK, MASK, MASK]);
  });

  test('are separated by a wider gap where an empty line follows every row', () => {
    expect(parseMasks(`${TEXT}\n${TEXT}`.replaceAll('\n', '\n\n'))).toEqual([MASK, MASK]);
  });

  test.each([1, 2, 3])('an empty line after row %i of a single mask is named', (row) => {
    for (const parse of [parseMask, parseMasks]) {
      expect(() => parse(ROWS.toSpliced(row, 0, '').join('\n'))).toThrow(`line ${row + 1} is empty`);
    }
  });
});

test.each([
  ['', 'there is no mask'],
  ['100\n10\n100', 'line 2, column 3: this row has 2 cells, but line 1 has 3'],
  ['100\n100\n  1?0', 'line 3, column 4: "?" is not a cell'],
  ['100\n100\n1 00\n100', 'line 3, column 2: a space is not a cell'],
  ['100\n1\x1b0\n100', 'line 2, column 2: U+001B is not a cell'],
  ['1  0  0\n1  11 0', 'line 2, column 4: "11" is not a cell; a double cell has two different arrows'],
  ['1 0 0\n1 0 123', 'line 2, column 5: "123" is not a cell'],
  ['1;0;0\n1;;0\n1;0;0', 'line 2, column 2: an empty cell is ambiguous'],
  ['1;0;0\n1;0;\n1;0;0', 'line 2, column 3: an empty cell is ambiguous'],
  ['1\t0\t0\n\t0\t0\n1\t0\t0', 'line 2, column 1: an empty cell is ambiguous'],
  ['\x89PNG\0\0', 'binary data'],
])('refuses %j', (text, message) => expect(() => parseMask(text)).toThrow(message));

test('a side has at most 256 cells', () => {
  const block = (width, height) => `${'0'.repeat(width)}\n`.repeat(height);
  expect(parseMask(`A title\n${block(256, 256)}`)).toMatchObject({ width: 256, height: 256 });
  expect(() => parseMask(block(257, 3))).toThrow('line 1, column 257: a row has at most 256 cells');
  for (const height of [257, 100_000]) {
    expect(() => parseMask(block(3, height))).toThrow('line 257: a mask has at most 256 rows');
  }
  expect(() => parseMask(block(1e6, 1))).toThrow('line 1 is too long');
});

test.each([
  [undefined, 'a mask must be its text'],
  [[[1, 0, 0]], 'a mask must be its text'],
  [[], 'a mask must be its text'],
  [['Title', '100', '100'], 'line 1, column 4'],
  [{ width: 0, height: 1, cells: [] }, 'whole numbers from 1 to 256'],
  [{ width: 2, height: 2, cells: ['0'] }, 'has 4 cells, not 1'],
  [{ width: 2, height: 1, cells: ['1', 0] }, 'row 1, column 2: a cell must be a string'],
  [{ width: 2, height: 1, cells: ['1', '<b>'] }, 'row 1, column 2: "<b>" is not a cell'],
])('the API refuses the mask %j', (input, message) => expect(() => readMaskInput(input)).toThrow(message));

test('a misspelt option is named', () => {
  expect(() => parseMask(TEXT, { templat: true })).toThrow('did you mean "template"');
});

test('any mask survives being written and read', () => {
  const cell = fc.constantFrom(...'0000123456#.AÖЖß', '12', '36', 'IJ', '𐐀');
  const masks = fc.tuple(fc.integer({ min: 2, max: 7 }), fc.integer({ min: 1, max: 7 })).chain(([width, height]) => {
    const cells = fc.array(cell, { minLength: width * height, maxLength: width * height });
    return cells.map((cells) => ({ width, height, cells }));
  });
  const survives = (mask) => {
    expect(parseMask(formatMask(mask), { template: true })).toEqual(mask);
  };
  fc.assert(fc.property(masks, survives), { seed: 1, numRuns: 500 });
});

test('any text gives masks or a one-line complaint', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'0012#.aA ,;\t"\n\n\r7'), maxLength: 40 });
  const copes = (text) => {
    try {
      return parseMasks(text).every(({ width, height, cells }) => cells.length === width * height && width > 0);
    } catch (error) {
      return error.code === 'bad-input' && !/\n|undefined|NaN/.test(error.message);
    }
  };
  fc.assert(fc.property(texts, copes), { seed: 1, numRuns: 1000 });
});

test.skipIf(!hasShared)('published masks are written back as they were read', () => {
  for (const path of ['thesis', 'german', 'french'].flatMap((folder) => listShared(`masks/${folder}`))) {
    expect(formatMask(parseMask(readShared(path))), path).toBe(readShared(path));
  }
});
