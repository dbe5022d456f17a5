import bwipjs from 'bwip-js/node';
import { checkDigit, fromUpcE, toBarcode, toUpcE } from '../../src/domain/barcode';
import type { Random } from './random';

export const CODE_KINDS = ['ean13', 'upca', 'ean8', 'upce'] as const;
export const DECOY_KINDS = ['text', 'stripes', 'weave', 'code128', 'itf', 'code39', 'cut-off'] as const;
export type Kind = (typeof CODE_KINDS)[number] | (typeof DECOY_KINDS)[number];

/** What is printed on a label. */
export interface Artwork {
  /** Widths in modules: bar, space, bar and so on. */
  readonly runs: readonly number[];
  /** The code in the app's own form, if a reader may report one. */
  readonly code?: string;
  readonly texture?: 'text' | 'weave';
}

/** An encoder that shares no table with the reader. */
function runsOf(format: string, text: string): number[] {
  const [symbol] = bwipjs.raw(format, text, '');
  if (!symbol || !('sbs' in symbol)) throw new Error(`${format} is not a linear symbology.`);
  return symbol.sbs.length % 2 === 0 ? symbol.sbs.slice(0, -1) : [...symbol.sbs];
}

export function symbolArtwork(format: (typeof CODE_KINDS)[number], text: string): Artwork {
  return { runs: runsOf(format, text), code: format === 'upce' ? fromUpcE(text) : toBarcode(text) };
}

function randomSymbol(format: (typeof CODE_KINDS)[number], random: Random): Artwork {
  if (format === 'upce') {
    const body = `0${random.digits(6)}`;
    const code = [...'0123456789'].map((check) => fromUpcE(body + check)).find(Boolean)!;
    // A number that starts with many zeros is an EAN-8 to the app, and has no UPC-E form.
    const text = toUpcE(code);
    return text ? symbolArtwork(format, text) : randomSymbol(format, random);
  }
  const body = random.digits({ ean13: 12, upca: 11, ean8: 7 }[format]);
  return symbolArtwork(format, body + checkDigit(body));
}

/** A long symbol with at least two digits gone from one end. Its own code is still no wrong answer. */
function cutOff(random: Random): Artwork {
  const { runs, code } = randomSymbol(random.pick(['ean13', 'upca'] as const), random);
  const kept = 2 * random.whole(12, 23) + 1;
  return { runs: random.chance(0.5) ? runs.slice(0, kept) : runs.slice(-kept), code };
}

function stripes(random: Random): number[] {
  const [bar, space, unevenness] = [random.between(1, 3), random.between(1, 3), random.sometimes(0.7, 0.3, 2)];
  const count = 2 * random.whole(12, 32) + 1;
  return Array.from({ length: count }, (_, at) => (at % 2 ? space : bar) + unevenness * random.between(-0.3, 1));
}

export function randomArtwork(kind: Kind, random: Random): Artwork {
  switch (kind) {
    case 'text':
    case 'weave':
      return { runs: stripes(random), texture: kind };
    case 'stripes':
      return { runs: stripes(random) };
    case 'code128':
      return { runs: runsOf('code128', random.pick(['', 'A', 'x-']) + random.digits(random.whole(2, 10))) };
    case 'itf': {
      // One in ten of the longest is a true ITF-14.
      const digits = random.digits(2 * random.whole(3, 7));
      return { runs: runsOf('interleaved2of5', digits), code: digits.length === 14 ? toBarcode(digits) : undefined };
    }
    case 'code39':
      return { runs: runsOf('code39', random.digits(random.whole(1, 5))) };
    case 'cut-off':
      return cutOff(random);
    default:
      return randomSymbol(kind, random);
  }
}
