import { expect, test } from 'vitest';
import { run } from './run.ts';

/** One letter cell, in row 1 and column 2, is in no word. */
const BROKEN = ['2022230', '1000000', '1000000', '1000000', '1000000'];
const improve = (flags) => run(`improve - --seed 1 --effort draft ${flags}`, { input: BROKEN.join('\n') });

test('repairs a mask within the limit, and lists exactly the cells that differ', () => {
  const { status, stdout, stderr } = improve('--max-changes 2 --format json');
  const { mask, valid, changes } = JSON.parse(stdout);
  const differences = BROKEN.flatMap((text, row) =>
    [...text].flatMap((from, column) =>
      mask[row][column] === from ? [] : { cell: [row, column], from, to: mask[row][column] },
    ),
  );
  expect([status, valid, changes]).toEqual([0, true, differences]);
  expect([1, 2]).toContain(changes.length);
  for (const { cell, from, to } of changes) {
    expect(stderr).toContain(`row ${cell[0] + 1}, column ${cell[1] + 1}: ${from} becomes ${to}\n`);
  }
});

test('what is still wrong is a warning, and the mask is written all the same', () => {
  const { status, stdout, stderr } = improve('--max-changes 0');
  expect([status, stdout]).toEqual([1, `${BROKEN.join('\n')}\n`]);
  expect(stderr).toContain('warning: row 1, column 2: the letter is in no word');
});
