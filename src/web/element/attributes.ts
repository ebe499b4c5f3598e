import { ArrowmaskError, type generate, type Mask, parseMask, parseStyle } from '../../index.ts';

export const ATTRIBUTES = ['width', 'height', 'layout', 'template', 'mask', 'house-style', 'effort', 'seed'] as const;

type Options = NonNullable<Parameters<typeof generate>[0]>;

/** What is no number stays text, so that the check of the options can quote it. */
const toNumber = (text: string): number | string => (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text);

/** The rows of an attribute are indented along with the page's source. */
const unindent = (text: string): string => text.replace(/^[ \t]+/gm, '');

/** The options of a search, and the finished mask if there is one to show in its place. */
export function readAttributes(element: Element): { options: Options; mask?: Mask } {
  function read<Value>(name: (typeof ATTRIBUTES)[number], parse: (text: string) => Value): Value | undefined {
    const text = element.getAttribute(name)?.trim();
    try {
      return text ? parse(text) : undefined;
    } catch (error) {
      throw new ArrowmaskError('bad-input', `attribute "${name}": ${(error as Error).message}`);
    }
  }
  const readShape = (text: string): Mask => parseMask(unindent(text), { template: true });
  const options = {
    width: read('width', toNumber),
    height: read('height', toNumber),
    layout: read('layout', readShape),
    template: read('template', readShape),
    style: read('house-style', (text) => (text.startsWith('{') ? parseStyle(text) : text.toLowerCase())),
    effort: read('effort', (text) => text.toLowerCase()),
    seed: read('seed', toNumber),
  };
  return { options: options as Options, mask: read('mask', (text) => parseMask(unindent(text))) };
}

/** The library speaks of options, and a page's author wrote attributes. */
export function inTermsOfAttributes(error: unknown): Error {
  if (!(error instanceof ArrowmaskError)) return error as Error;
  const message = error.message.replace(/^option "style"/, 'option "house-style"').replace(/^option /, 'attribute ');
  return new ArrowmaskError(error.code, message, error.cells);
}
