import { describe, expect, test } from 'vitest';
import { parseMask, score } from '../../../src/index.ts';
import { expectAccessible, soon } from '../session.ts';
import { openSmall, openStudio } from './studio.ts';

async function tabTo(page, target) {
  for (let presses = 0; presses < 60; presses++) {
    await page.keyboard.press('Tab');
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`Tab never reaches ${target}`);
}

const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

describe('access to the studio', () => {
  test('works by keyboard alone', async () => {
    const studio = await openStudio();
    const { page } = studio;
    async function type(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    }
    await type('?');
    await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor();
    await expectAccessible(page);
    await type('Escape');

    await tabTo(page, studio.field('Width'));
    await type('9', 'Tab', '9', 'Tab', 'Tab', 'ArrowLeft');
    await tabTo(page, page.getByRole('radio', { name: 'Select' }));
    await type('ArrowRight');
    await tabTo(page, studio.board);
    await type('Control+End');
    await page.keyboard.down('Shift');
    await type('ArrowLeft', 'ArrowUp');
    await page.keyboard.up('Shift');
    await page.getByText('4 cut-outs').waitFor();

    await type('Control+Home', 'ArrowDown', 'ArrowDown', '3', '+', '6');
    expect(await studio.selectedCell()).toMatch(
      /^Row 3, column 1: clue, arrow right, then down and arrow down, then right/,
    );
    await type('#');
    expect(await studio.selectedCell()).toMatch(/cut out$/);
    await type('Control+z', 'Control+z');
    expect(await studio.selectedCell()).toMatch(/clue, arrow right, then down(,|$)/);
    await type('Control+Shift+z', 'Delete');
    expect(await studio.selectedCell()).toMatch(/: letter cell/);
    await type('1', 'Space', 'ArrowRight', 'q', 'Control+Enter');
    await studio.idle();

    await tabTo(page, studio.button('Save'));
    const [download] = await Promise.all([page.waitForEvent('download'), type('Enter', 'Tab', 'Enter')]);
    const mask = parseMask(Buffer.concat(await (await download.createReadStream()).toArray()));
    expect([mask.width, mask.height, mask.cells[18], mask.cells[19], mask.cells[80]]).toEqual([9, 9, '1', 'Q', '#']);
    expect(score(mask).valid).toBe(true);
  });

  test('works by touch at phone width, in dark and in light', async () => {
    const studio = await openSmall({
      viewport: { width: 360, height: 720 },
      hasTouch: true,
      isMobile: true,
      colorScheme: 'dark',
    });
    const { page } = studio;
    await studio.board.tap({ position: { x: 5, y: 5 } });
    await studio.button('Cut out this cell').tap();
    expect(await studio.selectedCell()).toBe('Row 1, column 1: cut out');
    await expectAccessible(page);

    for (const view of ['Candidates', 'Race', 'Puzzle', 'Design']) {
      await studio.button(view).tap();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      const { y, height } = await page.locator('.run').boundingBox();
      expect(y + height).toBeLessThan(720);
    }

    const dark = await background(page);
    await studio.press('Theme: auto');
    await soon(() => background(page)).not.toBe(dark);
    await studio.press('Theme: light');
    await soon(() => background(page)).toBe(dark);
  });
});
