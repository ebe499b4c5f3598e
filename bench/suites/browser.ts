// The built package in Chromium: the kernels' speed against Node, and how the pages respond.
import type { Page } from 'playwright-core';
import { generate } from '../../src/index.ts';
import { launchBrowser, serve } from '../../test/browser.ts';
import { median, type Row } from '../row.ts';

const FRAME_MS = 1000 / 60;
const GENERATING_MS = 1500;
/** About a tenth of a second of each. */
const STEPS = { anneal: 10_000_000, hillclimb: 500_000 };

const ELEMENT_PAGE = '<!doctype html><script type="module" src="element.js"></script><body></body>';

/** The same searches in turn here and there, so that a slow spell of the machine hits both. */
async function compareKernel(page: Page, algorithm: 'anneal' | 'hillclimb', rounds: number): Promise<Row[]> {
  const speeds = { node: [] as number[], chromium: [] as number[] };
  for (let seed = 0; seed <= rounds; seed++) {
    const options = { width: 20, algorithm, steps: STEPS[algorithm], seed, threads: 1 };
    const node = await generate(options);
    const chromium = await page.evaluate(async ([url, given]) => (await import(url)).generate(given), [
      '/index.js',
      options,
    ] as const);
    // The first round lets both engines optimize the wasm.
    if (seed === 0) continue;
    speeds.node.push(node.steps / node.seconds);
    speeds.chromium.push(chromium.steps / chromium.seconds);
  }
  const ratio = median(speeds.chromium.map((speed, round) => speed / speeds.node[round]));
  return [
    { name: `${algorithm} at 20×20 in Node`, value: median(speeds.node), unit: 'steps/s' },
    { name: `${algorithm} at 20×20 in Chromium`, value: median(speeds.chromium), unit: 'steps/s' },
    { name: `${algorithm}, Chromium against Node`, value: ratio, unit: 'times', target: { atLeast: 0.8 } },
  ];
}

/** The browser reports only tasks over 50 ms. The longest wait of a fast timer, which may span several, shows the margin. */
async function watchTasks(page: Page, what: string, act: () => Promise<unknown>): Promise<Row[]> {
  const watch = await page.evaluateHandle(() => {
    const seen = { longTasks: 0, longestWait: 0 };
    let last = performance.now();
    const timer = setInterval(() => {
      seen.longestWait = Math.max(seen.longestWait, performance.now() - last);
      last = performance.now();
    });
    const observer = new PerformanceObserver((list) => {
      seen.longTasks += list.getEntries().length;
    });
    observer.observe({ type: 'longtask' });
    return () => {
      seen.longTasks += observer.takeRecords().length;
      observer.disconnect();
      clearInterval(timer);
      return seen;
    };
  });
  await act();
  const { longTasks, longestWait } = await watch.evaluate((finish) => finish());
  return [
    { name: `tasks over 50 ms while ${what}`, value: longTasks, unit: 'tasks', target: { atMost: 0 } },
    { name: `longest wait of a timer while ${what}`, value: longestWait, unit: 'ms' },
  ];
}

async function embedTen(): Promise<unknown> {
  document.body.innerHTML = '<arrow-mask width="8" style="width: 10em; float: left"></arrow-mask>'.repeat(10);
  const finished = (element: Element) => new Promise((resolve) => element.addEventListener('generated', resolve));
  return (await Promise.all([...document.body.children].map(finished))).length;
}

async function setSize(page: Page, side: number): Promise<void> {
  for (const name of ['Width', 'Height']) {
    await page.getByLabel(name).fill(String(side));
    await page.keyboard.press('Enter');
  }
}

/** Stops a search that takes longer. Plain selectors, because looking up roles would itself be a long task in the page. */
async function generateInStudio(page: Page): Promise<void> {
  await page.click('.run');
  await page.waitForTimeout(GENERATING_MS);
  await page.keyboard.press('Escape');
  await page.waitForSelector('.run:not(.running)');
}

/** From the key to the end of that frame's work on the page's thread: scoring, drawing, style, layout and paint. */
async function timeEdits(count: number): Promise<number[]> {
  const board = document.getElementById('board') as HTMLElement;
  const press = (key: string) => board.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  const times: number[] = [];
  for (let edit = 0; edit < count; edit++) {
    press(edit % 2 === 0 ? 'ArrowRight' : 'ArrowDown');
    await new Promise((resolve) => setTimeout(resolve, 50));
    const before = board.querySelector('.am-arrow');
    const key = board.querySelector('.cursor')?.textContent?.includes('clue,') ? '0' : '1';
    await new Promise(requestAnimationFrame);
    const began = performance.now();
    press(key);
    await new Promise((resolve) => setTimeout(resolve));
    times.push(performance.now() - began);
    if (board.querySelector('.am-arrow') === before) throw new Error('an edit was not redrawn');
  }
  return times;
}

export async function run({ full }: { full: boolean }): Promise<Row[]> {
  const [browser, server] = await Promise.all([
    launchBrowser(),
    serve('dist', { pages: { '/index.html': ELEMENT_PAGE } }),
  ]);
  try {
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
    await page.goto(server.url);
    const rows = await watchTasks(page, 'ten elements generate', () => page.evaluate(embedTen));
    for (const algorithm of ['anneal', 'hillclimb'] as const)
      rows.push(...(await compareKernel(page, algorithm, full ? 15 : 5)));

    await page.goto(`${server.url}/studio/`);
    for (const side of [20, 40]) {
      await setSize(page, side);
      rows.push(...(await watchTasks(page, `the studio generates ${side}×${side}`, () => generateInStudio(page))));
    }
    await page.getByLabel('Heat map').click();
    const times = (await page.evaluate(timeEdits, full ? 76 : 30)).sort((a, b) => a - b);
    const name = 'redraw of an edit at 40×40 with the heat map';
    const withinFrame = { unit: 'ms', target: { atMost: Number(FRAME_MS.toFixed(1)) } };
    rows.push({ name: `${name}, median`, value: median(times), ...withinFrame });
    rows.push({ name: `${name}, 90th percentile`, value: times[Math.floor(times.length * 0.9)], ...withinFrame });
    return rows;
  } finally {
    server.close();
    await browser.close();
  }
}
