import { expect } from '@playwright/test';
import { test } from './support/app';
import { onEachScreen } from './support/screens';

/** Runs in the page. Names each text or control that sticks out of a box around it, or is squeezed into a strip. */
function misfits() {
  const isUnseen = (element) =>
    element && (getComputedStyle(element).clipPath !== 'none' || isUnseen(element.parentElement));

  function boxLeftBy(rectangle, around) {
    const { left, right, top, bottom } = rectangle;
    if (!around) return left < -1 || right > document.documentElement.clientWidth + 1 ? 'the screen' : undefined;
    const { overflowX, overflowY, textOverflow, backgroundColor } = getComputedStyle(around);
    if (overflowX === 'auto' || textOverflow === 'ellipsis') return undefined;
    const box = around.getBoundingClientRect();
    const isDrawn = backgroundColor !== 'rgba(0, 0, 0, 0)' && around !== document.body;
    const isBeside = left < box.left - 1 || right > box.right + 1;
    const isCutOff = overflowY === 'hidden' && (top < box.top - 1 || bottom > box.bottom + 1);
    return (isDrawn && isBeside) || isCutOff ? around.className : boxLeftBy(rectangle, around.parentElement);
  }

  const found = [];
  for (const element of document.querySelectorAll('body *:not(svg *, option)')) {
    if (!element.checkVisibility() || isUnseen(element)) continue;
    const outside = element.matches('input, select, button') && boxLeftBy(element.getBoundingClientRect(), element);
    if (outside) found.push(`${element.outerHTML.slice(0, 80)} leaves ${outside}`);
    for (const node of [...element.childNodes].filter(({ data }) => data?.trim())) {
      const range = document.createRange();
      range.selectNode(node);
      const left = boxLeftBy(range.getBoundingClientRect(), element);
      if (left !== undefined) found.push(`“${node.data}” leaves ${left}`);
      const lines = new Set([...range.getClientRects()].map(({ top }) => top)).size;
      const words = node.data.trim().split(/[\s-]+/).length;
      if (lines > words && node.data.length / lines < 5) found.push(`“${node.data}” takes ${lines} lines`);
    }
  }
  return found;
}

/** The browser's setting moves the breakpoints too, and a user's style sheet does not. */
const WAYS = {
  'the browser’s font size': async (page, size) => {
    const session = await page.context().newCDPSession(page);
    await session.send('Page.enable');
    await session.send('Page.setFontSizes', { fontSizes: { standard: size, fixed: size } });
  },
  'a style sheet': (page, size) => page.evaluate(`document.documentElement.style.fontSize = '${size}px'`),
};

for (const [locale, width, size, way] of [
  ['en-GB', 375, 32, 'the browser’s font size'],
  ['de', 375, 32, 'the browser’s font size'],
  ['de', 375, 24, 'a style sheet'],
  ['fr', 375, 32, 'a style sheet'],
  ['de', 1280, 32, 'a style sheet'],
]) {
  test.describe(`${locale}, ${width} pixels wide`, () => {
    test.use({ locale, viewport: { width, height: 800 }, reducedMotion: 'reduce' });

    test(`every screen fits when ${way} makes the text ${size} pixels`, async ({ page, site, services }) => {
      await onEachScreen(page, site.url, services, async (name) => {
        await WAYS[way](page, size);
        await expect(page.locator('body')).toHaveCSS('font-size', `${size}px`);
        expect.soft(await page.evaluate(misfits), name).toEqual([]);
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(width);
      });
    });
  });
}
