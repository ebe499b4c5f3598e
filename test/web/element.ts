import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { generate, score } from '../../src/index.ts';
import { renderSvg } from '../../src/render.ts';
import { expectAccessible, pages, session, soon, visit } from './session.ts';

const LISTEN = `<script type="module">
  window.events = [];
  for (const type of ['generated', 'error']) {
    const note = ({ target, detail }) => events.push({ type, id: target.id, ...detail, message: detail.message });
    document.addEventListener(type, note, true);
  }
</script>`;

async function embed(body) {
  pages['/embed.html'] = `<!doctype html><html lang="en"><title>A page</title>
    <script type="module" src="element.js"></script><main>${body}</main>${LISTEN}`;
  const opened = await visit('/embed.html');
  async function events(count) {
    await opened.page.waitForFunction((wanted) => window.events.length >= wanted, count);
    const all = await opened.page.evaluate(() => window.events);
    return all.sort((a, b) => a.id.localeCompare(b.id));
  }
  return { ...opened, events };
}

const arrowsOf = (mask) => renderSvg(mask).match(/class="am-arrow".* d="(.*)"/)[1];

describe('the element', () => {
  test('can be imported where there is no page', async () => {
    await expect(import('../../dist/element.js')).resolves.toBeDefined();
  });

  test('is one file, and ten share the workers and make the masks that Node makes', async () => {
    const seeds = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
    const { page, events, requests } = await embed(
      seeds
        .map((seed) => `<arrow-mask id="m${seed}" width="9" height="7" effort="draft" seed="${seed}"></arrow-mask>`)
        .join(''),
    );
    const results = await events(10);
    for (const seed of seeds) {
      const { mask, score, steps } = await generate({ width: 9, height: 7, effort: 'draft', seed });
      expect(results[seed]).toMatchObject({ type: 'generated', mask, score, steps, seed, valid: true });
    }
    expect(await page.locator('#m3 .am-arrow').getAttribute('d')).toBe(arrowsOf(results[3].mask));
    expect(await page.locator('#m3').evaluate((element) => element.result.seed)).toBe(3);
    expect(page.workers().length).toBeGreaterThan(0);
    expect(page.workers().length).toBeLessThanOrEqual(await page.evaluate(() => navigator.hardwareConcurrency));
    expect(requests.filter((url) => /\.(js|wasm)$/.test(url))).toEqual([`${session.url}/element.js`]);
    expect(readFileSync('dist/element.js', 'utf8')).not.toMatch(/from\s*["']\.\//);
  });

  test('takes a layout, a style or a finished mask, fits its container and can be themed', async () => {
    const layout = ['##00000', '0000000', '0000000', '0000000', '000000#', '00000##'];
    const style = { weights: { bentArrow: 300 } };
    const { page, events } = await embed(`
      <arrow-mask id="a" effort="draft" seed="1" layout="
        ${layout.join('\n        ')}
      "></arrow-mask>
      <arrow-mask id="b" effort="draft" seed="1" width="9" house-style="French"></arrow-mask>
      <arrow-mask id="c" effort="draft" seed="1" width="7" house-style='${JSON.stringify(style)}'></arrow-mask>
      <div style="width: 300px; height: 120px">
        <arrow-mask id="d" mask="36 0 2\n0 0 0\n1 0 0" style="--arrowmask-clue: rgb(1, 2, 3)"></arrow-mask>
      </div>
      <div style="width: 200px"><arrow-mask id="e" mask="36 0 2\n0 0 0\n1 0 0"></arrow-mask></div>`);
    const [a, b, c, d] = await events(5);
    expect(a.mask).toEqual((await generate({ layout, effort: 'draft', seed: 1 })).mask);
    expect(b.mask).toEqual((await generate({ width: 9, style: 'french', effort: 'draft', seed: 1 })).mask);
    expect(c.mask).toEqual((await generate({ width: 7, style, effort: 'draft', seed: 1 })).mask);
    expect(d.score).toBe(score('36 0 2\n0 0 0\n1 0 0').score);
    expect(await page.locator('#d svg').boundingBox()).toMatchObject({ width: 300, height: 120 });
    expect(await page.locator('#e svg').boundingBox()).toMatchObject({ width: 200, height: 200 });
    expect(await page.locator('#d .am-clue').evaluate((path) => getComputedStyle(path).fill)).toBe('rgb(1, 2, 3)');
    await expectAccessible(page);
  });

  test('shows the mask improving, and a change or its removal cancels the run', async () => {
    const { page, events } = await embed('<arrow-mask id="a" width="24" effort="best"></arrow-mask>');
    const arrows = () => page.locator('#a .am-arrow').getAttribute('d');
    await soon(arrows).not.toBe(await arrows());
    await page.evaluate(() => {
      const element = document.querySelector('#a');
      window.removed = element.cloneNode();
      window.removed.id = 'removed';
      element.after(window.removed);
      element.setAttribute('width', '6');
      element.setAttribute('effort', 'draft');
    });
    expect(await events(1)).toMatchObject([{ id: 'a', mask: { width: 6 } }]);
    await page.locator('#removed svg').waitFor();
    const redrawn = await page.evaluate(async () => {
      window.removed.remove();
      const drawing = window.removed.shadowRoot.firstChild;
      await new Promise((resolve) => setTimeout(resolve, 300));
      return drawing !== window.removed.shadowRoot.firstChild;
    });
    expect(redrawn).toBe(false);
    expect(await events(1)).toMatchObject([{ id: 'a' }]);
    expect(await arrows()).toBe(arrowsOf((await events(1))[0].mask));
  });

  test('shows a bad attribute as text, fires error, and recovers', async () => {
    const { page, events } = await embed(`
      <arrow-mask id="a" width="<b>abc" effort="draft"></arrow-mask>
      <arrow-mask id="b" height="257"></arrow-mask>
      <arrow-mask id="c" house-style="frensh"></arrow-mask>
      <arrow-mask id="d" mask="000\n00\n000"></arrow-mask>
      <arrow-mask id="e" effort="most"></arrow-mask>
      <arrow-mask id="f" layout="0##\n###\n###"></arrow-mask>`);
    const failures = await events(6);
    expect(failures.map(({ type }) => type)).toEqual(new Array(6).fill('error'));
    const expected = [
      /attribute "width".*"<b>abc"/,
      /attribute "height".*256/,
      /"french"\?/,
      /attribute "mask": line 2/,
      /attribute "effort"/,
      /row 1, column 1/,
    ];
    for (const [place, text] of (await page.getByRole('alert').allTextContents()).entries()) {
      expect(text).toMatch(expected[place]);
      expect(text).toContain(failures[place].message);
    }
    expect(await page.getByRole('alert').count()).toBe(6);
    await page.locator('#a').evaluate((element) => element.setAttribute('width', '6'));
    await page.locator('#a svg').waitFor();
    expect(await page.getByRole('alert').count()).toBe(5);
  });
});
