import axe from 'axe-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser, openPage, serve } from '../browser.ts';

export const pages = {};
export const session = { browser: undefined, server: undefined, url: undefined };

const visits = [];

/** Every test also checks that its pages logged no error and asked nothing of another host. */
export function shareBrowser() {
  beforeAll(async () => {
    [session.browser, session.server] = await Promise.all([launchBrowser(), serve('dist', { pages })]);
    session.url = session.server.url;
  });
  afterEach(async () => {
    const ended = visits.splice(0);
    await Promise.all(ended.map(({ page }) => page.close()));
    for (const { errors, requests } of ended) {
      expect(errors).toEqual([]);
      expect(requests.filter((url) => !url.replace(/^blob:/, '').startsWith(session.url))).toEqual([]);
    }
  });
  afterAll(async () => {
    session.server.close();
    await session.browser.close();
  });
}

/** Opens an address as a visitor who has not been there before. */
export async function visit(address, options) {
  const opened = await openPage(session.browser, { reducedMotion: 'reduce', ...options });
  visits.push(opened);
  await opened.page.goto(new URL(address, session.url).href);
  return opened;
}

/** Waits until what `read` returns passes the matcher. */
export const soon = (read) => expect.poll(read, { timeout: 30_000 });

export async function expectAccessible(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const findings = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'], preload: false });
    return violations.flatMap(({ id, impact, nodes }) => nodes.map(({ html }) => ({ id, impact, html })));
  });
  expect(findings.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
}
