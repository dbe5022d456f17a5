import type { Barcode } from '../barcode';
import type { Symbology } from './symbology';

/** What the last frames have shown. A misread can pass the check digit, so one frame is never enough. */
export interface Agreement {
  readonly run?: { readonly barcode: Barcode; readonly frames: number; readonly lastAt: number };
  readonly accepted?: { readonly barcode: Barcode; readonly lastAt: number };
  readonly longCodeAt?: number;
}

export interface FrameRead {
  readonly barcode: Barcode;
  readonly symbology: Symbology;
  readonly at: number;
}

/** Reads further apart than this do not back each other up. */
const RUN_GAP_MS = 1500;
/** A code that was out of view this long counts as shown anew. */
const GONE_AFTER_MS = 3000;

function framesNeeded(isShort: boolean, followsLongCode: boolean): number {
  if (!isShort) return 2;
  // Part of an EAN-13 can read as eight digits, again and again.
  return followsLongCode ? 8 : 3;
}

/** Adds one frame's read. `announce` is set once for each showing of a code. */
export function weighRead(before: Agreement, read: FrameRead): { agreement: Agreement; announce?: Barcode } {
  const { barcode, at } = read;
  const isShort = read.symbology === 'ean-8' || read.symbology === 'upc-e';
  const longCodeAt = isShort ? before.longCodeAt : at;
  const accepted = { barcode, lastAt: at };
  if (before.accepted?.barcode === barcode && at - before.accepted.lastAt <= GONE_AFTER_MS) {
    return { agreement: { accepted, longCodeAt } };
  }

  const continues = before.run?.barcode === barcode && at - before.run.lastAt <= RUN_GAP_MS;
  const frames = continues ? before.run.frames + 1 : 1;
  const followsLongCode = longCodeAt !== undefined && at - longCodeAt <= GONE_AFTER_MS;
  return frames >= framesNeeded(isShort, followsLongCode)
    ? { agreement: { accepted, longCodeAt }, announce: barcode }
    : { agreement: { accepted: before.accepted, run: { barcode, frames, lastAt: at }, longCodeAt } };
}

/** For a frame that was not searched, because it shows what the one did in which the accepted code was last read. */
export function stillInView(before: Agreement, at: number): Agreement {
  return { ...before, accepted: before.accepted && { ...before.accepted, lastAt: at } };
}
