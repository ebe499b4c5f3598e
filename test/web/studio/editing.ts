import { describe, expect, test } from 'vitest';
import { score } from '../../../src/index.ts';
import { renderSvg } from '../../../src/render.ts';
import { expectAccessible } from '../session.ts';
import { openSmall, SMALL, withCell } from './studio.ts';

async function expectPanelsToShow({ page, board }, mask) {
  const report = score(mask);
  const terms = await page.locator('.terms dd').allTextContents();
  expect(terms).toEqual(Object.values(report.terms).map((value) => value.toLocaleString('en')));
  for (const [length, count] of Object.entries(report.statistics.wordLengths)) {
    expect(await page.getByLabel(new RegExp(`^${count} words? of length ${length}$`)).count()).toBe(1);
  }
  expect(await page.locator('.problems li').count()).toBe(report.violations.length + report.warnings.length);
  const { localScores, violations, warnings } = report;
  const drawn = await board
    .locator('.picture path')
    .evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
  const expected = renderSvg(mask, { localScores, violations, warnings }).matchAll(/ d="(.*?)"/g);
  expect(drawn).toEqual(Array.from(expected, ([, path]) => path));
}

describe('editing in the studio', () => {
  test('edits cells by mouse, and the terms, heat map, histogram and violations follow', async () => {
    const studio = await openSmall();
    await studio.press('Heat map');
    await expectPanelsToShow(studio, SMALL);

    await studio.clickCell([6, 7]);
    await studio.press('Arrow down');
    await expectPanelsToShow(studio, withCell(SMALL, [6, 7], '2'));
    await studio.press('Add a second arrow');
    await studio.press('Arrow right');
    const edited = withCell(SMALL, [6, 7], '12');
    await expectPanelsToShow(studio, edited);
    await expectAccessible(studio.page);

    await studio.clickCell([0, 0]);
    await studio.press(/^Arrow 2 points at no letter. Row 7, column 8/);
    expect(await studio.selectedCell()).toMatch(/^Row 7, column 8: clue, arrow right and arrow down, .*no letter/);
    expect(await studio.board.evaluate((board) => board === document.activeElement)).toBe(true);

    await studio.field('Letter').pressSequentially('xö');
    expect(await studio.mask()).toEqual(withCell(SMALL, [6, 7], 'Ö'));
    expect(await studio.board.locator('text').allTextContents()).toEqual(['Ö']);
    for (let step = 0; step < 4; step++) await studio.press('Undo');
    await expectPanelsToShow(studio, SMALL);
    for (let step = 0; step < 2; step++) await studio.press('Redo');
    await expectPanelsToShow(studio, edited);
  });
});
