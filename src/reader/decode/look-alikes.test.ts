import { expect, test } from 'vitest';
import { retailLayouts } from './layouts';
import { lookAlikes } from './look-alikes';

const EAN_8 = retailLayouts()[1];
const rivalsOf = (text) =>
  lookAlikes(EAN_8, { text, choice: EAN_8.setChoices[0], patterns: [...text].map(Number), cost: 0 }).map(
    (rival) => rival.text,
  );

test('a patch of digits whose bars could all be wider or thinner gives a rival, if that keeps the check digit', () => {
  expect(rivalsOf('96300121')).toEqual(['96300787']);
  expect(rivalsOf('96300787')).toEqual(['96300121']);
});

test.each([
  ['no digit has a twin', '96305034'],
  ['the trade would fail the check digit', '96385074'],
])('there is no rival where %s', (_, text) => {
  expect(rivalsOf(text)).toEqual([]);
});
