import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { barcode, unwrap } from '../../testing/samples';
import { checkDigit, fromUpcE, isShopMade, toBarcode, toUpcE } from './barcode';
import { barcodeInSymbol, parseCode } from './code-input';

const seeded = { seed: 1, numRuns: 300 };
const digits = (length) =>
  fc.array(fc.integer({ min: 0, max: 9 }), { minLength: length, maxLength: length }).map((all) => all.join(''));
const gtin = (...lengths) =>
  fc
    .constantFrom(...lengths)
    .chain((length) => digits(length - 1))
    .map((body) => body + checkDigit(body));

describe('parseCode', () => {
  test.each([
    ['041196133066', '0041196133066'],
    ['0041196133066', '0041196133066'],
    ['00041196133066', '0041196133066'],
    ['\uFEFF 3 017620-422003\r\n', '3017620422003'],
    ['٣٠١٧٦٢٠٤٢٢٠٠٣', '3017620422003'],
    ['96385074', '96385074'],
    ['04252614', '0042100005264'],
    ['13017620422000', '13017620422000'],
    ['01070356200521631523080710230710', '7035620052163'],
    [']d20107035620052163\u001d10AB', '7035620052163'],
    ['(15)230807(01)07035620052163(10)AB', '7035620052163'],
    ['152308070107035620052163', '7035620052163'],
    ['https://www.example.org/01/3274080005003', '3274080005003'],
    ['https://id.example/shop/01/03274080005003/10/AB?17=260101', '3274080005003'],
  ])('%j is %s', (typed, expected) => {
    expect(unwrap(parseCode(typed))).toEqual([expected]);
  });

  test('eight digits that are valid both ways give EAN-8, then UPC-E', () => {
    expect(unwrap(parseCode('00223393'))).toEqual(['00223393', '0002233000093']);
  });

  test.each([
    ['  ', { kind: 'empty' }],
    ['3017620422004', { kind: 'check-digit' }],
    ['(01)07035620052164', { kind: 'check-digit' }],
    ['30176204220', { kind: 'length', digits: 11 }],
    ['https://example.org/win-a-prize', { kind: 'not-a-code' }],
    ['1'.repeat(5000), { kind: 'too-long' }],
  ])('refuses bad input, case %#', (typed, problem) => {
    expect(parseCode(typed)).toEqual({ ok: false, problem });
  });

  test('any script, spacing and padding gives the same code', () => {
    const zeros = fc.constantFrom(0x30, 0x660, 0x6f0, 0x966, 0xe50, 0xff10, 0x1d7d8);
    fc.assert(
      fc.property(gtin(12, 13, 14), zeros, fc.constantFrom('', ' ', '-', '\u00a0', '–'), (code, zero, gap) => {
        const typed = [...code].map((digit) => String.fromCodePoint(zero + Number(digit))).join(gap);
        expect(unwrap(parseCode(typed))).toEqual([toBarcode(code.padStart(14, '0'))]);
      }),
      seeded,
    );
  });

  test('any one wrong digit is caught', () => {
    fc.assert(
      fc.property(gtin(12, 13, 14), fc.nat(11), fc.integer({ min: 1, max: 9 }), (code, place, shift) => {
        const slip = code.slice(0, place) + ((Number(code[place]) + shift) % 10) + code.slice(place + 1);
        expect(parseCode(slip)).toEqual({ ok: false, problem: { kind: 'check-digit' } });
      }),
      seeded,
    );
  });

  test('whatever it accepts is canonical', () => {
    fc.assert(
      fc.property(fc.oneof(gtin(8, 12, 13, 14), fc.string({ unit: 'binary' })), (typed) => {
        const parsed = parseCode(typed);
        for (const code of parsed.ok ? parsed.value : []) expect(toBarcode(code)).toBe(code);
      }),
      seeded,
    );
  });
});

test('every UPC-E expands to a code that shortens to a symbol for the same product', () => {
  fc.assert(
    fc.property(fc.constantFrom('0', '1'), digits(6), (system, body) => {
      const expanded = [...'0123456789'].map((check) => fromUpcE(system + body + check)).filter(Boolean);
      expect(expanded).toHaveLength(1);
      fc.pre(expanded[0].length === 13);
      expect(fromUpcE(toUpcE(expanded[0]))).toBe(expanded[0]);
    }),
    seeded,
  );
});

test('a scanned symbol is read as its own symbology only', () => {
  expect(barcodeInSymbol('ean-8', '00223393')).toBe('00223393');
  expect(barcodeInSymbol('upc-e', '00223393')).toBe('0002233000093');
  expect(barcodeInSymbol('qr', '3017620422003')).toBeUndefined();
});

test('shop-made codes are told from the rest', () => {
  expect(isShopMade(barcode('2406024003177'))).toBe(true);
  expect(isShopMade(barcode('3017620422003'))).toBe(false);
});
