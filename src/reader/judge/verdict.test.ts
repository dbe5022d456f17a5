import { describe, expect, test } from 'vitest';
import { confidenceIn, isBorneOut, isPartOf, isSmeared } from './verdict';

const CLEAR = {
  layout: { isLong: true },
  code: {},
  margin: 80,
  pairMargin: 200,
  surprise: 0,
  misfit: 0.04,
  quiet: 8,
  widestSpace: 4,
  bend: 5,
};
const SHORT = { ...CLEAR, layout: { isLong: false } };

test.each([
  ['a clear long code', CLEAR],
  ['a clear short code', SHORT],
  ['a heavily blurred code that fits closely', { ...SHORT, blur: 2, misfit: 0.004 }],
  ['a wide space, where blur can hide a thin bar', { ...CLEAR, widestSpace: 9, blur: 1.2 }],
  ['a long code with little paper round it that fits closely', { ...CLEAR, quiet: 1.5, misfit: 0.02 }],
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
  ['a long code has little paper round it and fits loosely', { ...CLEAR, quiet: 1.5, misfit: 0.05 }],
  ['sharp bars have a hole among them', { ...CLEAR, widestSpace: 8, blur: 0.5 }],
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

test('a short code is not believed after most bands have failed, however clear', () => {
  expect(confidenceIn(SHORT, 4)).toBeGreaterThan(0);
  expect(confidenceIn(SHORT, 10)).toBe(0);
});

test('an earlier fit that preferred another code outweighs a modest margin, but not a full one', () => {
  const modest = { ...CLEAR, code: { text: '3017624010701' }, margin: 68 };
  const other = { ...CLEAR, code: { text: '7035620052163' }, margin: 45 };
  expect(confidenceIn(modest, 1, [other])).toBe(0);
  expect(confidenceIn(modest, 1, [{ ...other, code: modest.code }])).toBeGreaterThan(0);
  expect(confidenceIn(modest, 1, [{ ...other, misfit: 0.2 }])).toBeGreaterThan(0);
  expect(confidenceIn({ ...modest, margin: 80 }, 1, [other])).toBeGreaterThan(0);
});

test('a loose fit to creased bars counts as smeared only in a thick band', () => {
  const creased = { ...CLEAR, bend: 120, misfit: 0.06 };
  expect([0.35, 0.08].map((thickness) => isSmeared(creased, { thickness }))).toEqual([true, false]);
  expect(isSmeared(CLEAR, { thickness: 0.8 })).toBe(false);
});

test('a short code is part of a long one that fits as closely, even with no margin and one end lost', () => {
  const short = { ...SHORT, layout: { isLong: false, modules: 67 }, start: -100, end: 100 };
  const long = { ...CLEAR, layout: { isLong: true, modules: 95 }, start: -135, end: 105, margin: 1 };
  expect([long, { ...long, misfit: 0.07 }].map((one) => isPartOf(short, one))).toEqual([true, false]);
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
    ['the model had to be bent hard to fit them', four({ bend: 80 })],
    ['the code is a short one', four({ layout: SHORT.layout })],
  ])('bear out nothing when %s', (_, fits) => {
    expect(isBorneOut(fits)).toBe(false);
  });
});
