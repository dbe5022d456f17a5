import {
  BarcodeFormat,
  type BitArray,
  EAN13Reader,
  NotFoundException,
  OneDReader,
  Result,
  ResultPoint,
} from '@zxing/library';
import { fromUpcE } from '../../../../domain/barcode';
import { UPC_E_SETS } from '../../../../reader/symbol/symbol-tables';

const END_GUARD_MODULES = 6;
const SYMBOL_MODULES = 51;
/** Wider than any space inside an EAN-13, whose left half would otherwise pass for a UPC-E. */
const QUIET_MODULES = 5;

/** The library's own UPC-E reader never returns a result, so this one joins its working parts. */
export class UpcEReader extends OneDReader {
  constructor() {
    super();
    // Constructing an EAN reader is what fills the library's table of digit patterns.
    new EAN13Reader();
  }

  decodeRow(rowNumber: number, row: BitArray): Result {
    const [start = 0, afterGuard = 0] = EAN13Reader.findStartGuardPattern(row);
    const widths = new Int32Array(4);
    let offset = afterGuard;
    let digits = '';
    let sets = '';
    while (digits.length < 6) {
      const match = EAN13Reader.decodeDigit(row, widths, offset, EAN13Reader.L_AND_G_PATTERNS);
      digits += match % 10;
      sets += match < 10 ? 'A' : 'B';
      offset += widths.reduce((sum, width) => sum + width);
    }
    const endGuard = new Int32Array(END_GUARD_MODULES).fill(1);
    const [guardStart, end = 0] = EAN13Reader.findGuardPatternWithoutCounters(row, offset, true, endGuard);
    const quietEnd = end + Math.ceil(((end - start) / SYMBOL_MODULES) * QUIET_MODULES);
    const text = `0${digits}${UPC_E_SETS.indexOf(sets)}`;
    const isWhole = guardStart === offset && quietEnd < row.getSize() && row.isRange(end, quietEnd, false);
    if (!isWhole || !fromUpcE(text)) throw new NotFoundException();
    const ends = [new ResultPoint(start, rowNumber), new ResultPoint(end, rowNumber)];
    return new Result(text, new Uint8Array(), 0, ends, BarcodeFormat.UPC_E, 0);
  }
}
