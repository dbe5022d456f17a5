import { expect, test } from 'vitest';
import { weighRead } from './agreement';

const LONG = { barcode: '3017620422003', symbology: 'ean-13' };
const OTHER = { barcode: '5449000011527', symbology: 'ean-13' };
const SHORT = { barcode: '96385074', symbology: 'ean-8' };

/** One frame every 100 ms; null is a frame with no read. */
function announced(...frames) {
  let agreement = {};
  return frames.flatMap((read, index) => {
    if (!read) return [];
    const weighed = weighRead(agreement, { ...read, at: index * 100 });
    agreement = weighed.agreement;
    return weighed.announce ?? [];
  });
}
const times = (count, read) => Array(count).fill(read);

test('one frame is never enough, and neither are frames that disagree or lie far apart', () => {
  expect(announced(LONG, OTHER, LONG, OTHER)).toEqual([]);
  expect(announced(LONG, ...times(20, null), LONG)).toEqual([]);
});

test('a code held in view is announced once, and a misread among its frames never', () => {
  expect(announced(...times(50, LONG), OTHER, ...times(50, LONG), OTHER, LONG)).toEqual([LONG.barcode]);
});

test('the next snack is announced, and so is the first when it comes back', () => {
  expect(announced(LONG, LONG, OTHER, OTHER, LONG, LONG)).toEqual([LONG.barcode, OTHER.barcode, LONG.barcode]);
  expect(announced(LONG, LONG, ...times(40, null), LONG, LONG)).toEqual([LONG.barcode, LONG.barcode]);
});

test('a short code needs more frames, and many more right after a long one', () => {
  expect(announced(SHORT, SHORT)).toEqual([]);
  expect(announced(SHORT, SHORT, SHORT)).toEqual([SHORT.barcode]);
  expect(announced(LONG, ...times(7, SHORT))).toEqual([]);
  expect(announced(LONG, ...times(8, SHORT))).toEqual([SHORT.barcode]);
});
