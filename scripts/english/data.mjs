import { readFileSync } from 'node:fs';

/** The lines of a file in data/, without its comments. */
export function readLines(name) {
  const lines = readFileSync(new URL(`data/${name}.txt`, import.meta.url), 'utf8').split(/\r?\n/);
  return lines.filter((line) => line !== '' && !line.startsWith('#'));
}

export const wordsIn = (text) => new Set(text.trim().split(/\s+/));

export const readWords = (name) => wordsIn(readLines(name).join(' '));

export const readPackageFile = (path) => readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), 'utf8');

export function memoize(compute) {
  const results = new Map();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key);
  };
}
