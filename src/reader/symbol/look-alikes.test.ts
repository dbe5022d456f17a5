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

test('two nines give a rival with two fours, and the reverse', () => {
  expect(rivalsOf('30563995')).toEqual(['30563445']);
  expect(rivalsOf('30563445')).toEqual(['30563995']);
});

test('so do nines on each side of the centre guard, in either set', () => {
  expect(rivalsOf('30599635')).toEqual(['30544635']);
  const [EAN_13] = retailLayouts();
  const choice = EAN_13.setChoices[4];
  const text = '4000009900000';
  const patterns = [...text.slice(1)].map((digit, place) => Number(digit) + choice.offsets[place]);
  expect(lookAlikes(EAN_13, { text, choice, patterns, cost: 0 })).toMatchObject([{ text: '4000004400000' }]);
});

test.each([
  ['a 4 and a 9 would have to move opposite ways', '30563490'],
  ['the digits with twins lie too far apart', '96305034'],
  ['no digit has a twin', '36305063'],
  ['the trade would fail the check digit', '96385074'],
])('there is no rival where %s', (_, text) => {
  expect(rivalsOf(text)).toEqual([]);
});
