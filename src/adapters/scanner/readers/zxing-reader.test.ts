import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { drawSymbol, toGreyPicture } from '../../../../testing/draw-symbol';
import { zxingReader } from './zxing-reader';

const LINK = 'https://www.example.org/01/03274080005003';

describe.each([
  ['ean13', '3017624010701', '3017624010701'],
  ['ean13', '0041196133066', '041196133066'],
  ['upca', '041196133066', '041196133066'],
  ['ean8', '96385074', '96385074'],
  ['upce', '04252614', '04252614'],
  ['databaromni', '(01)03017624010701', '03017624010701'],
  ['databarstackedomni', '(01)03017624010701', '03017624010701'],
  ['databarexpanded', '(01)03017624010701(17)271231', '(01)03017624010701(17)271231'],
  ['itf14', '13017624010708', '13017624010708'],
  ['gs1-128', '(01)03017624010701(10)AB1(3103)000250', '010301762401070110AB1\u001d3103000250'],
  ['gs1datamatrix', '(01)07035620052163(15)230807(10)230710', '\u001d01070356200521631523080710230710'],
  ['qrcode', LINK, LINK],
])('%s %s', (format, content, text) => {
  it.each([0, 90, 180])('is read from a photo turned by %i°', async (angle) => {
    const turned = await sharp(await drawSymbol(format, content))
      .rotate(angle)
      .toBuffer();
    expect(zxingReader().readPhoto(await toGreyPicture(turned)).symbols[0]?.text).toBe(text);
  });

  it('is read within a few frames, and then in every frame', async () => {
    const frame = await toGreyPicture(await drawSymbol(format, content));
    const reader = zxingReader();
    const texts = Array.from({ length: 10 }, () => reader.readFrame(frame).symbols[0]?.text);
    expect(texts.slice(-3)).toEqual([text, text, text]);
  });
});

it.each([
  ['an ITF whose check digit is wrong', 'interleaved2of5', '13017624010709'],
  ['an ITF of another length', 'interleaved2of5', '041196133066'],
  ['a Code 128 that is not GS1’s', 'code128', '0103017624010701'],
])('passes over %s', async (_, format, content) => {
  expect(zxingReader().readPhoto(await toGreyPicture(await drawSymbol(format, content))).symbols).toEqual([]);
});

it('finds nothing in a blank or a tiny picture', () => {
  for (const side of [1, 300]) {
    const blank = { width: side, height: side, pixels: new Uint8Array(side * side).fill(200) };
    expect(zxingReader().readPhoto(blank).symbols).toEqual([]);
  }
});
