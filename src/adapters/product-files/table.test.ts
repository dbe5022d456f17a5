import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTable, writeTable } from './table';

test('any rows come back as they went in, whatever their text holds', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '\t', '\n', '"', '\\', ' ', '\u2028', '🍫') });
  const cells = fc.dictionary(fc.constantFrom('name', 'tags', 'fat'), fc.oneof(text, fc.array(text), fc.nat()));
  const codes = fc.uniqueArray(fc.integer({ min: 1, max: 1e14 }), { minLength: 1 });
  fc.assert(
    fc.property(codes, fc.infiniteStream(cells), (barcodes, stream) => {
      const rows = barcodes
        .sort((one, other) => one - other)
        .map((barcode) => ({ barcode, cells: stream.next().value }));
      const columns = ['name', 'tags', 'fat'].map((name) => [name, rows.map((row) => JSON.stringify(row.cells[name]))]);
      const table = readTable(writeTable(barcodes, new Map(columns)));
      expect(table.barcodes.map((barcode, place) => ({ barcode, cells: table.cellsAt(place) }))).toEqual(rows);
    }),
    { seed: 1 },
  );
});
