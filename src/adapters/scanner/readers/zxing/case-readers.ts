import {
  type BitArray,
  Code128Reader,
  DecodeHintType,
  ITFReader,
  NotFoundException,
  OneDReader,
  Result,
} from '@zxing/library';
import { toBarcode } from '../../../../domain/barcode';

const ITF_14_DIGITS = 14;
/** The standard asks for 2.25 times and more. Blur brings the two widths together before it swaps them. */
const LEAST_WIDE_TO_NARROW = 1.4;
const GS1_MARK = ']C1';

function runsBetween(row: BitArray, from: number, to: number): number[] {
  const runs: number[] = [];
  for (let at = from; at < to; ) {
    const next = Math.min(to, row.get(at) ? row.getNextUnset(at) : row.getNextSet(at));
    runs.push(next - at);
    at = next;
  }
  return runs;
}

/** Each digit is five bars or five spaces, of which two are wide. */
function hasPlainDigits(runs: readonly number[]): boolean {
  return Array.from({ length: ITF_14_DIGITS }, (_, digit) => 10 * (digit >> 1) + (digit & 1)).every((first) => {
    const [, , narrow = 0, wide = 0] = [0, 2, 4, 6, 8].map((at) => runs[first + at] ?? 0).sort((a, b) => a - b);
    return wide > LEAST_WIDE_TO_NARROW * narrow;
  });
}

/** The library takes any length and the nearest digit to anything, so its ITF reads are checked again here. */
export class Itf14Reader extends OneDReader {
  private readonly reader = new ITFReader();

  decodeRow(rowNumber: number, row: BitArray): Result {
    const result = this.reader.decodeRow(rowNumber, row);
    const [from = 0, to = 0] = result.getResultPoints().map((point) => point.getX());
    const text = result.getText();
    if (text.length === ITF_14_DIGITS && toBarcode(text) && hasPlainDigits(runsBetween(row, from, to))) return result;
    throw new NotFoundException();
  }
}

/** Only a Code 128 that is marked as GS1's holds element strings. The digits of any other could be anything. */
export class Gs1128Reader extends OneDReader {
  private readonly reader = new Code128Reader();

  decodeRow(rowNumber: number, row: BitArray): Result {
    const result = this.reader.decodeRow(rowNumber, row, new Map([[DecodeHintType.ASSUME_GS1, true]]));
    if (!result.getText().startsWith(GS1_MARK)) throw new NotFoundException();
    const elements = result.getText().slice(GS1_MARK.length);
    return new Result(elements, new Uint8Array(), 0, result.getResultPoints(), result.getBarcodeFormat(), 0);
  }
}
