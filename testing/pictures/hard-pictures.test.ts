import { describe, expect, test } from 'vitest';
import { outcomeOf, readTruth } from '../../bench/readers/truth';
import { autoReader } from '../../src/adapters/scanner/readers/auto-reader';
import { zxingReader } from '../../src/adapters/scanner/readers/zxing-reader';
import { softFocusReader } from '../../src/reader/soft-focus-reader';
import { toGreyPicture } from '../draw-symbol';
import { hasShared, sharedPath } from '../shared-data';
import { firstCode } from './first-code';
import { generatePicture, generateSmallPicture } from './generate';

const reader = autoReader(softFocusReader(), zxingReader());

test('a seed always gives the same picture', async () => {
  const [first, again, other] = await Promise.all([5, 5, 6].map((seed) => generatePicture(seed)));
  expect(Buffer.compare(again.picture.pixels, first.picture.pixels)).toBe(0);
  expect(other.conditions).not.toEqual(first.conditions);
});

test('of 120 generated pictures, most codes are read and none wrongly', { timeout: 180_000 }, async () => {
  const wrong = [];
  let [codes, right] = [0, 0];
  for (let seed = 900_000; seed < 900_120; seed++) {
    const { picture, code, isDecoy } = await generatePicture(seed);
    const outcome = outcomeOf(firstCode(reader.readPhoto(picture)), [code]);
    if (outcome === 'wrong') wrong.push(seed);
    if (!isDecoy) [codes, right] = [codes + 1, right + Number(outcome === 'right')];
  }
  expect(wrong).toEqual([]);
  expect(right / codes).toBeGreaterThan(0.7);
});

test('of 60 tight or tiny labels, none is read wrongly', { timeout: 180_000 }, async () => {
  const outcomes = [];
  for (let seed = 900_000; seed < 900_060; seed++) {
    const { picture, code } = await generateSmallPicture(seed);
    outcomes.push(outcomeOf(firstCode(reader.readPhoto(picture)), [code]));
  }
  expect(outcomes).not.toContain('wrong');
  expect(outcomes.filter((outcome) => outcome === 'right').length).toBeGreaterThan(15);
});

test.each([
  ['blurred print beside it', 3_000_154],
  ['glare over one end', 3_003_558],
  ['one end round the side of a can', 3_004_267],
  ['creases that fan its bars out', 5_003_646],
  ['a crease that makes bands disagree', 4_517_405],
  ['ink lost to motion and overexposure', 4_515_888],
  ['glare in dim light', 4_012_277],
  ['faint ends round a middle that is an EAN-8', 4_517_329],
  ['motion across a UPC-E', 4_503_408],
  ['blurred nines on a can', 6_006_643],
  ['nines under so much blur that fours fit all but perfectly', 4_219_472],
  ['two digits cut off, and an add-on in their place', 8_000_090],
  ['a rival under glare to which only some bands lead', 8_005_720],
])('a barcode with %s gives its own code or none', async (_, seed) => {
  const { picture, code } = await generatePicture(seed);
  expect(outcomeOf(firstCode(reader.readPhoto(picture)), [code])).not.toBe('wrong');
});

describe.skipIf(!hasShared('photos'))('real photos', () => {
  test.each([
    ['artelab-fixed-focus', 106],
    ['artelab-autofocus', 97],
    ['zxing', 384],
    ['no-barcode', 0],
    ['missed', 4],
    ['packs-small', 202],
    ['packs-missed', 3],
  ])('%s: at least %i are read, and none wrongly', { timeout: 180_000 }, async (set, least) => {
    const files = { right: [], wrong: [], none: [] };
    for (const { file, codes } of readTruth(sharedPath(`photos/${set}`))) {
      const read = firstCode(reader.readPhoto(await toGreyPicture(sharedPath(`photos/${set}/${file}`))));
      files[outcomeOf(read, codes)].push(file);
    }
    expect(files.wrong).toEqual([]);
    expect(files.right.length).toBeGreaterThanOrEqual(least);
  });
});
