import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LABEL_LAYOUTS } from '../../../testing/label-layouts';
import { linesOf } from '../../../testing/label-lines';
import { rows } from '../../../testing/sample-labels';
import { COMPLETE, completeness, kcalOf } from './label-reading';
import { parseLabel } from './parse-label';

const LAYOUTS = Object.entries(LABEL_LAYOUTS);

test.each(LAYOUTS)('reads %s', (_, { rows, energy }) => {
  const { figures, trouble } = parseLabel(linesOf(rows));
  const [[basis, kcal]] = Object.entries(energy);
  expect(trouble ?? [figures.basis, kcalOf(figures)]).toEqual([basis, expect.closeTo(kcal, 0)]);
});

test.each(LAYOUTS.filter(([name]) => /(table|running text)$/.test(name)))(
  'reads all the figures of %s',
  (_, { rows }) => {
    expect(completeness(parseLabel(linesOf(rows)))).toBe(COMPLETE);
  },
);

test('a Mexican label gives the size of the pack', () => {
  expect(parseLabel(linesOf(LABEL_LAYOUTS['Mexican, with the pack first'].rows)).figures.packSize).toBe(50);
});

describe('with words dropped, digits slipped and stray weights added', () => {
  const STRAYS = [
    'Poids net 100 g',
    'Poids net égoutté 110 g',
    '250 g e',
    '4 parts',
    '4 portions',
    'Net wt 100 g',
    '2 x 125 g',
    'Serving suggestion',
    '330 ml',
  ];
  const place = fc.noBias(fc.nat(9999));
  const damage = fc.record({
    dropped: fc.array(place, { maxLength: 5 }),
    slipped: fc.array(fc.tuple(place, fc.constantFrom('', ...'0123456789')), { maxLength: 2 }),
    strays: fc.array(fc.tuple(place, fc.constantFrom(...STRAYS)), { maxLength: 2 }),
  });

  function replacedAt(text, pattern, index, replacement) {
    const found = [...text.matchAll(pattern)];
    const { index: start, 0: old } = found[index % found.length];
    return text.slice(0, start) + replacement(old) + text.slice(start + old.length);
  }

  function damaged(table, { dropped, slipped, strays }) {
    let text = table.map((row) => row.join('|')).join('#');
    for (const at of dropped) text = replacedAt(text, /[^\s|#]+/g, at, (word) => ' '.repeat(word.length));
    for (const [at, digit] of slipped) text = replacedAt(text, /\d/g, at, () => digit);
    const lines = text.split('#');
    for (const [at, stray] of strays) lines.splice(at % 2 ? 0 : lines.length, 0, at % 3 ? stray : `|${stray}`);
    return linesOf(rows(...lines));
  }

  test.each(LAYOUTS)('%s is never read on a wrong basis', (_, { rows, energy }) => {
    const isOnItsBasis = (how) => {
      const { figures } = parseLabel(damaged(rows, how));
      if (!figures) return;
      // A slip in the last digits can pass the checks. Another amount of the food is much further off.
      const printed = energy[figures.basis];
      expect(Math.abs(kcalOf(figures) - printed)).toBeLessThan(5 + 0.15 * printed);
    };
    fc.assert(fc.property(damage, isOnItsBasis), { seed: 17, numRuns: 20 });
  });
});

describe('where a column has lost its energy', () => {
  const GRAMS = ['Protein|5.5 g|4.2 g', 'Fat|2.0 g|1.5 g', 'Carbohydrate|19.5 g|15.0 g'];
  const read = (...lines) => parseLabel(linesOf(rows(...lines)));

  test('its heading is not given to the other', () => {
    expect(read('|Average per serving|', 'Energy||90 kcal\n378 kJ', ...GRAMS).figures).toBeUndefined();
    const garbled = ['Prtn|4.2 g|0.6 g', 'Ft|1.5 g|0.2 g', 'Crbhdt|15 g|2.3 g'];
    expect(read('|per 100 g|', 'Energy||57 kJ\n14 kcal', ...garbled).figures).toBeUndefined();
  });

  test('its grams do not fill a gap in the other', () => {
    const { figures } = read('|per serving|per 100 g', 'Energy||90 kcal\n378 kJ', 'Protein|5.5 g|', ...GRAMS.slice(1));
    expect([figures.kcal.value, figures.protein]).toEqual([90, undefined]);
  });
});

test('figures without a heading are kept apart, with no basis', () => {
  const table = LABEL_LAYOUTS['French table'].rows.slice(1);
  const { figures, withoutBasis } = parseLabel(linesOf([...rows('Poids net égoutté 110 g', '4 parts'), ...table]));
  expect([figures, withoutBasis.kcal.value, withoutBasis.fat.value]).toEqual([undefined, 460, 18]);
});

test('figures near zero prove nothing by adding up', () => {
  const table = ['|Pour 100 g', 'Énergie|3 kcal', 'Matières grasses|0,1 g', 'Glucides|0,4 g', 'Protéines|0,1 g'];
  expect(parseLabel(linesOf(rows(...table))).trouble).toBe('unconfirmed');
});
