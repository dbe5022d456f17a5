import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { linesOf } from '../../../testing/label-lines';
import { rows, SAMPLE_LABELS } from '../../../testing/sample-labels';
import { bestOfBoth, commonestOf, surenessOfDigits } from './best-of-both';
import { parseLabel } from './parse-label';
import { textOf } from './text-line';

/** The figures as plain numbers, or the trouble. */
function summary(lines) {
  const { figures, trouble } = parseLabel(lines);
  return trouble ?? JSON.parse(JSON.stringify(figures, (_, found) => (found?.outline ? found.value : found)));
}
const read = (...lines: string[]) => summary(linesOf(rows(...lines)));

const turned =
  (angle) =>
  ({ x, y }) => ({ x: x * Math.cos(angle) - y * Math.sin(angle), y: x * Math.sin(angle) + y * Math.cos(angle) });
const POSES = {
  flat: undefined,
  'upside down': turned(Math.PI),
  turned: turned(-1),
  tilted: ({ x, y }) => ({ x, y: (y - 150) * (1 - x / 2500) }),
  curved: ({ x, y }) => ({ x, y: y - (x - 280) ** 2 / 2500 }),
};

describe.each(Object.entries(POSES))('%s', (_, pose) => {
  test.each(Object.entries(SAMPLE_LABELS))('reads the %s label', (_, { rows, ...expected }) => {
    expect(summary(linesOf(rows, pose))).toMatchObject(expected);
  });
});

test('says where each figure stands', () => {
  const lines = linesOf(SAMPLE_LABELS.german.rows);
  const { x, y } = lines.find((line) => textOf(line) === '27,5 g').glyphs[2];
  const [topLeft, , bottomRight] = parseLabel(lines).figures.fat.outline;
  expect([topLeft.x < x, x < bottomRight.x, topLeft.y < y, y < bottomRight.y]).toEqual([true, true, true, true]);
});

describe('misread print', () => {
  const table = (energy, fat, carbohydrate = '57,0 g') =>
    read('|per 100 g', `Energy|${energy}`, `Fat|${fat}`, `Carbohydrate|${carbohydrate}`, 'Protein|7,3 g');

  test.each(['129 g', '12,99', '1299', '12, 9g'])('fat read as "%s" is 12.9', (fat) => {
    expect(table('1570 kJ / 373 kcal', fat)).toMatchObject({ kcal: 373, fat: 12.9 });
  });

  test('names are known with a letter misread', () => {
    const panel = ['Calries|240', 'TotalFal 8g|', 'TotalCabohydate 37g|', 'Prolein 5g|'];
    expect(read('Nutrition Facts', ...panel)).toMatchObject({ kcal: 240, fat: 8, carbohydrate: 37, protein: 5 });
  });

  test('a "kJ" that is read as a digit still confirms the kcal', () => {
    expect(read('|per 100 g', 'Energy|4350\n102 kcal')).toMatchObject({ kcal: 102, kJ: 435 });
  });

  test('more than 100 g in 100 g has lost its point', () => {
    expect(table('373 kcal', '12,9 g', '570 g')).toMatchObject({ kcal: 373, carbohydrate: 57 });
  });

  test('a point with no digit after it gives no figure', () => {
    expect(table('1570 kJ / 373 kcal', '12,9 g', '57,g')).not.toHaveProperty('carbohydrate');
  });

  test('a column of "g" that is read as 9 holds no figures', () => {
    const body = ['Energy|kcal|373', 'Fat|9|12.9', 'Carbohydrate|9|57', 'Protein|g|7.3'];
    expect(read('||per 100 g', ...body)).toMatchObject({ kcal: 373, fat: 12.9, carbohydrate: 57 });
  });

  test('rows that have slipped give no macronutrients, though they add up', () => {
    const slipped = ['Protein|300 kJ / 72 kcal', 'Fat|3.3 g', 'Carbohydrate|0.4 g', 'Protein|10 g'];
    expect(Object.keys(read('|per 100 g', ...slipped))).not.toContain('fat');
  });

  test('a name that one look missed is taken from the other', () => {
    const lines = linesOf(SAMPLE_LABELS.dutch.rows);
    const without = (text) => lines.filter((line) => textOf(line) !== text);
    expect(summary(without('Vetten')).fat).toBeUndefined();
    expect(summary(bestOfBoth(without('Vetten'), without('24 g')))).toMatchObject({ fat: 53, protein: 24 });
  });

  test('macronutrients that miss the energy by a little are left out, and the energy is kept', () => {
    expect(table('1570 kJ / 373 kcal', '17,9 g')).toEqual({
      basis: 'per100',
      unit: 'g',
      prepared: false,
      kcal: 373,
      kJ: 1570,
    });
  });

  test.each([
    ['the sum is far out, though kJ and kcal agree', '1570 kJ / 373 kcal', '72,9 g'],
    ['kJ and kcal disagree, though the sum bears one out', '1570 kJ / 873 kcal', '12,9 g'],
  ])('nothing is given where %s', (_, energy, fat) => {
    const lines = linesOf(rows('|per 100 g', `Energy|${energy}`, `Fat|${fat}`, 'Carbohydrate|57 g', 'Protein|7,3 g'));
    expect(parseLabel(lines)).toMatchObject({ trouble: 'unconfirmed', isContradicted: true });
  });

  test('an energy that nothing supports is not given', () => {
    expect(table('873 kcal', '12,9 g')).toBe('unconfirmed');
    expect(read('|per 100 g', 'Energy|373 kcal')).toBe('unconfirmed');
  });

  test('a lost point is not assumed to make an unsupported energy fit', () => {
    expect(table('168 kcal', '12,9 g', '57 g')).toBe('unconfirmed');
  });

  test('an energy of which the engine is unsure is not given', () => {
    const doubted = (line) => ({ ...line, glyphs: line.glyphs.map((glyph) => ({ ...glyph, sureness: 0.5 })) });
    const lines = linesOf(SAMPLE_LABELS.american.rows).map((line) => (textOf(line) === '240' ? doubted(line) : line));
    expect(summary(lines)).toBe('unconfirmed');
  });

  test('a doubtful last digit is not taken on the word of the kJ, though a doubtful first one is', () => {
    const doubting = (digit) =>
      linesOf(rows('|per 100 g', 'Energy|1570 kJ\n374 kcal')).map((line) => ({
        ...line,
        glyphs: line.glyphs.map((glyph) => ({ ...glyph, sureness: glyph.character === digit ? 0.5 : 1 })),
      }));
    expect([summary(doubting('4')), summary(doubting('3')).kcal]).toEqual(['unconfirmed', 374]);
  });

  test('of several readings of a line the commonest is taken, and one that stands alone is doubted', () => {
    const vote = (...texts) => commonestOf(linesOf(rows(...texts)));
    expect(textOf(vote('103 kcal', '109 kcal', '1o9 kcal', '109 kcal'))).toBe('109 kcal');
    expect(surenessOfDigits(vote('103 kcal', '109 kcal', '108 kcal'))).toBe(0.5);
  });

  test('a serving that its own figures overfill has lost a digit, and is left out', () => {
    const panel = ['Calories|35', 'Total Fat 3g|', 'Total Carbohydrate 3g|', 'Protein 0g|'];
    const sizeIn = (size) => read('Nutrition Facts', `Serving size 9 pieces (${size})`, ...panel).servingSize;
    expect(['5g', '15g'].map(sizeIn)).toEqual([undefined, 15]);
  });

  test('a name midway between two figures that both add up gets neither', () => {
    const table = ['Energy|546 kJ\n131 kcal', 'Protein|3.7 g', 'Fat|6.3 g', 'Carbohydrate|14.6 g\n14.2 g'];
    const found = read('|per 100 g', ...table);
    expect([found.kcal, found.carbohydrate]).toEqual([131, undefined]);
  });

  test('a last 8 that may be a "g" gives no figure', () => {
    expect(table('1570 kJ / 373 kcal', '12,98')).not.toHaveProperty('fat');
  });

  test('a name that ends as a word for "per" does keeps its figure', () => {
    const table = ['Energía|373 kcal', 'Grasa|12,9 g', 'Carbohidratos|57 g', 'Proteína 7,3 g|'];
    expect(read('|por 100 g', ...table)).toMatchObject({ protein: 7.3 });
  });

  test('"less than" gives no figure', () => {
    expect(summary(linesOf(SAMPLE_LABELS['several languages'].rows)).fat).toBeUndefined();
  });

  test('whichever lines are lost, what is given is right', () => {
    for (const { rows, basis, kcal, kJ, ...sample } of Object.values(SAMPLE_LABELS)) {
      const lines = linesOf(rows);
      const lost = fc.subarray(lines, { maxLength: Math.min(4, lines.length) });
      fc.assert(
        fc.property(lost, (gone) => {
          const found = summary(lines.filter((line) => !gone.includes(line)));
          if (typeof found === 'string') return;
          const share = found.basis === basis ? 1 : sample.servingSize / 100;
          expect(Math.abs((found.kcal ?? found.kJ / 4.184) - share * (kcal ?? kJ / 4.184))).toBeLessThan(10);
          for (const name of ['fat', 'carbohydrate', 'protein']) {
            if (name in found) expect(Math.abs(found[name] - share * sample[name])).toBeLessThan(0.5);
          }
        }),
        { seed: 1, numRuns: 60 },
      );
    }
  });
});

describe('other layouts', () => {
  const american = ['Total Fat 8g|10%', 'Total Carbohydrate 37g|13%', 'Protein 5g|'];

  test('the calories and the serving size can stand under their names', () => {
    expect(read('Nutrition Facts', 'Serving size', '2 slices (55g)', 'Calories', '240', ...american)).toMatchObject({
      kcal: 240,
      servingSize: 55,
    });
  });

  test('a figure can stand in a row "total" under its name', () => {
    const table = ['Energy|1710 kJ', 'Protein|8.5 g', 'Fat|', '- total|12.4 g', 'Carbohydrate|', '- total|62 g'];
    expect(read('|per 100 g', ...table)).toMatchObject({ fat: 12.4, carbohydrate: 62 });
  });

  test.each(['Trace', 'Nil', 'less than 1 g'])('"%s" counts in the sum, and gives no figure', (little) => {
    const found = read('|per 100 ml', 'Energy|42 kcal', `Fat|${little}`, 'Carbohydrate|10.6 g', `Protein|${little}`);
    expect(found).toEqual({ basis: 'per100', unit: 'ml', prepared: false, kcal: 42, carbohydrate: 10.6 });
  });

  test('the table is preferred to a badge above it', () => {
    const badge = rows('Each 25 g serving', 'Energy|535 kJ\n128 kcal', '', '', '');
    expect(summary(linesOf([...badge, ...SAMPLE_LABELS.german.rows]))).toMatchObject({ kcal: 511, fat: 27.5 });
  });

  test('a price far from the table is not offered', () => {
    const { numbers } = parseLabel(linesOf([...rows('3,49', ...Array(8).fill('')), ...SAMPLE_LABELS.dutch.rows]));
    expect([3.49, 53].map((wanted) => numbers.some(({ value }) => value === wanted))).toEqual([false, true]);
  });
});

describe('the basis', () => {
  const body = ['Energy|1570 kJ\n373 kcal', 'Fat|12,9 g', 'Carbohydrate|57 g', 'Protein|7,3 g'];

  test('is never guessed', () => expect(read(...body)).toBe('unclear-basis'));

  test('can be a serving', () => {
    expect(read('|per portion\n(85 g)', ...body)).toMatchObject({ basis: 'perServing', kcal: 373, servingSize: 85 });
  });

  test('has no serving size of 100 g from a heading in the same row', () => {
    const found = read(
      'Serving size|per serving|per 100 g',
      'Energy|864 kJ\n207 kcal|',
      'Fat|11 g|16 g',
      'Carbohydrate|24 g|35 g',
      'Protein|2.3 g|3.4 g',
    );
    expect([found.basis, found.servingSize]).toEqual(['perServing', undefined]);
  });

  test('is not taken from the heading of a column whose energy is lost', () => {
    const table = ['Energy||65 kJ\n15 kcal', 'Carbohydrate|23.2 g|3.5 g'];
    expect(read('|per 100 g|', ...table)).toBe('unclear-basis');
  });

  test('is not that of a second column which has only percentages', () => {
    const grams = ['Total Fat 4g|5%|6%', 'Total Carbohydrate 48g|17%|18%', 'Protein 9g||'];
    expect(read('Nutrition Facts', 'Calories||270', ...grams)).toBe('unclear-basis');
  });

  test('is not taken from the weight of the pack', () => {
    expect(read('Net weight 100 g', ...body)).toBe('unclear-basis');
  });

  test('says when the food is prepared, and prefers it as sold', () => {
    expect(read('|per 100 g\nprepared', ...body)).toMatchObject({ prepared: true });
    expect(read('|100 g\nprepared|100 g\nas sold', 'Energy|628 kJ\n150 kcal|1570 kJ\n373 kcal')).toMatchObject({
      kcal: 373,
      prepared: false,
    });
  });

  test('a day’s reference intake is no energy', () => {
    expect(read('per 100 g', 'Reference intake of an adult (8400 kJ / 2000 kcal)')).toBe('no-label');
  });

  const panel = (headings, calories = '100|290') =>
    read(
      'Nutrition Facts',
      'Serving size 3 bars (78g)',
      `|${headings}`,
      `Calories|${calories}`,
      'Total Fat|4g|13g',
      'Total Carbohydrate|14g|40g',
      'Protein|1g|3g',
    );

  test('of two American columns, the one for the stated serving is taken', () => {
    expect(panel('Per serving|Per container')).toMatchObject({ kcal: 100, fat: 4, servingSize: 78 });
    expect(panel('Per 1 bar|Per 3 bars')).toMatchObject({ kcal: 290, fat: 13 });
  });

  test('two American columns without headings, or with the serving’s energy lost, give no answer', () => {
    expect(panel('|')).toBe('unclear-basis');
    expect(panel('Per serving|Per container', '|290')).toBe('unclear-basis');
  });
});

test.each([
  ['is headed "per container"', '|Per container', 'Total Fat|13g'],
  ['has no heading, and is not rounded as an American one is', '|', 'Total Fat|13.2g'],
])('a lone column that %s is not taken for a serving', (_, heading, fat) => {
  const rest = ['Total Carbohydrate|40g', 'Protein|3g'];
  expect(read('Nutrition Facts', 'Serving size 1 cup (26g)', heading, 'Calories|290', fat, ...rest)).toBe(
    'unclear-basis',
  );
});

test('text that is no label has no numbers to offer', () => {
  expect(parseLabel(linesOf(rows('Best before 12 2027', 'Made in Ghent')))).toEqual({
    trouble: 'no-label',
    numbers: [],
  });
  expect(parseLabel([])).toEqual({ trouble: 'no-label', numbers: [] });
});

test('a label without a readable energy still offers its numbers', () => {
  const { trouble, numbers } = parseLabel(linesOf(rows('Fat|12 g|17 %', 'Protein|7 g|14 %')));
  expect([trouble, numbers.map(({ value }) => value)]).toEqual(['no-energy', [12, 7]]);
});
