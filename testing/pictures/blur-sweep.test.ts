import sharp from 'sharp';
import { expect, test } from 'vitest';
import { softFocusReader } from '../../src/reader/soft-focus-reader';
import { drawSymbol, toGreyPicture } from '../draw-symbol';

const MODULE_PIXELS = 5;
const BLURS_IN_MODULES = [0.6, 0.7, 0.8, 0.9, 1];

// A run of one digit makes a repeating pattern, which random codes seldom have and real ones often do.
test.each(['9520000481735', '9521000000018', '9527777777771'])(
  '%s, drawn by another library, is read at every blur up to one module',
  async (code) => {
    const symbol = await drawSymbol('ean13', code, MODULE_PIXELS);
    for (const blur of BLURS_IN_MODULES) {
      const picture = await toGreyPicture(
        await sharp(symbol)
          .blur(blur * MODULE_PIXELS)
          .toBuffer(),
      );
      expect.soft(softFocusReader().readFrame(picture).symbols[0]?.text, `blur ${blur}`).toBe(code);
    }
  },
);
