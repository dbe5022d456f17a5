import { describe, expect, test } from 'vitest';
import { confidenceIn, isBorneOut } from './verdict';

const CLEAR = {
  layout: { isLong: true },
  code: {},
  margin: 80,
  pairMargin: 200,
  surprise: 0,
  misfit: 0.04,
  quiet: 8,
};
const SHORT = { ...CLEAR, layout: { isLong: false } };

test.each([
  ['a clear long code', CLEAR],
  ['a clear short code', SHORT],
  ['a heavily blurred code that fits closely', { ...SHORT, blur: 2, misfit: 0.004 }],
  ['a long code with little paper round it', { ...CLEAR, quiet: 1.5 }],
  ['a short code with little paper round it that fits closely', { ...SHORT, quiet: 3, misfit: 0.01 }],
])('%s is accepted', (_, fit) => {
  expect(confidenceIn(fit)).toBeGreaterThan(0.5);
});

test.each([
  ['no code passes the check digit', { ...CLEAR, code: undefined }],
  ['another code fits nearly as well', { ...CLEAR, margin: 30 }],
  ['two neighbouring digits are both in doubt', { ...CLEAR, pairMargin: 20 }],
  ['the check digit had to repair a clear digit', { ...CLEAR, surprise: 9 }],
  ['much of the line is unexplained', { ...CLEAR, misfit: 0.15 }],
  ['a heavy blur leaves too little to tell bars from print', { ...SHORT, blur: 2 }],
  ['a short code may be part of a long one', { ...SHORT, quiet: 3 }],
])('nothing is reported when %s', (_, fit) => {
  expect(confidenceIn(fit)).toBe(0);
});

test('confidence grows with the margin', () => {
  expect(confidenceIn(CLEAR)).toBeGreaterThan(confidenceIn({ ...CLEAR, margin: 60 }));
});

test('a code that only just passes is believed on the first band, but not after many have failed', () => {
  const barely = { ...CLEAR, pairMargin: 48 };
  expect([confidenceIn(barely, 0), confidenceIn(CLEAR, 11)].every((confidence) => confidence > 0)).toBe(true);
  expect(confidenceIn(barely, 8)).toBe(0);
});

describe('lines that each fall a little short', () => {
  const NEARLY = { ...CLEAR, code: { text: '3017624010701' }, margin: 60, pairMargin: 30 };
  const OTHER = { ...NEARLY, code: { text: '7035620052163' } };
  const four = (changes) => Array(4).fill({ ...NEARLY, ...changes });

  test('bear out a code once four agree', () => {
    expect(confidenceIn(NEARLY)).toBe(0);
    expect([four().slice(1), four()].map(isBorneOut)).toEqual([false, true]);
  });

  test.each([
    ['one prefers another code', [{ ...OTHER, margin: 12 }, ...four()]],
    ['the last shows another code', [...four(), { ...OTHER, margin: 2 }]],
    ['the check digit had to repair them', four({ surprise: 4 })],
    ['they fall far short', four({ margin: 30 })],
    ['the code is a short one', four({ layout: SHORT.layout })],
  ])('bear out nothing when %s', (_, fits) => {
    expect(isBorneOut(fits)).toBe(false);
  });
});
