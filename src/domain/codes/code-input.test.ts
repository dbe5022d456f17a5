import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { barcode, unwrap } from '../../../testing/samples';
import { checkDigit, fromUpcE, isShopMade, toBarcode, toUpcE } from '../barcode';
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
    ['23017620422007', '23017620422007'],
    ['01070356200521631523080710230710', '7035620052163'],
    [']d20107035620052163\u001d10AB', '7035620052163'],
    ['(15)230807(01)07035620052163(10)AB', '7035620052163'],
    ['152308070107035620052163', '7035620052163'],
    ['https://www.example.org/01/3274080005003', '3274080005003'],
    ['https://id.example/shop/01/03274080005003/10/AB?17=260101', '3274080005003'],
    ['https://pl.openfoodfacts.org/product/3017620422003/nutella-400', '3017620422003'],
    ['https://fr.openfoodfacts.org/produit/3017620422003', '3017620422003'],
    ['ru.openfoodfacts.org/продукт/96385074?x=1', '96385074'],
    ['Look: https://ch-de.openfoodfacts.org/%D0%BF/41196133066#health', '0041196133066'],
    ['https://world.openfoodfacts.org/api/v2/product/3017620422003.json', '3017620422003'],
    ['https://world.openbeautyfacts.org/cgi/product.pl?type=edit&code=3017620422003', '3017620422003'],
    [`'àà-"_&"""ç"&`, '4006381333931'],
    [`'ÀÀ-"_&"""Ç"&\n`, '4006381333931'],
    [`'àà§"!&"""ç"&`, '4006381333931'],
    ['čééžšá+šššíš+', '4006381333931'],
    ['ČÉÉŽŠÁ+ŠŠŠÍŠ+'.normalize('NFD'), '4006381333931'],
    ['šé+ýžľéčľľééš', '3017620422003'],
    ['ė00šęūąęęę9ęą', '4006381333931'],
    ['4öö6381333931', '4006381333931'],
    ['$))^#*!###(#!', '4006381333931'],
    [`'àà-"_&"""ç"&&é`, '4006381333931'],
    ['400638133393112', '4006381333931'],
    ['400638133393151299', '4006381333931'],
    ['04119613306612', '0041196133066'],
    ['04119613306651299', '0041196133066'],
    ['01234567890551299', '0012345678905'],
    ['96385074 12', '96385074'],
    ['04252614-51299', '0042100005264'],
  ])('%j is %s', (typed, expected) => {
    expect(unwrap(parseCode(typed))).toEqual([expected]);
  });

  test('eight digits that are valid both ways give EAN-8, then UPC-E', () => {
    expect(unwrap(parseCode('00223393'))).toEqual(['00223393', '0002233000093']);
  });

  test('14 digits that are valid both ways give both, and a gap says which is likelier', () => {
    expect(unwrap(parseCode('07293415602331'))).toEqual(['7293415602331', '0072934156023']);
    expect(unwrap(parseCode('072934156023 31'))).toEqual(['0072934156023', '7293415602331']);
  });

  test('a scanner’s code is found before any add-on', () => {
    fc.assert(
      fc.property(gtin(8, 12, 13), fc.oneof(digits(2), digits(5)), (code, addOn) => {
        fc.pre((code + addOn).length !== 13 || !toBarcode(code + addOn));
        expect(unwrap(parseCode(code + addOn, 'scanner'))).toContain(toBarcode(code));
      }),
      seeded,
    );
  });

  test('a whole EAN-13 is never taken for a short code and an add-on', () => {
    fc.assert(
      fc.property(gtin(13), (code) => {
        expect(unwrap(parseCode(code, 'scanner'))).toEqual([toBarcode(code)]);
      }),
      seeded,
    );
  });

  test.each([
    ['9638507412', { kind: 'length', digits: 10 }],
    ['400638133393212', { kind: 'length', digits: 15 }],
    [`'àà-"_&"""ç"é`, { kind: 'not-a-code' }],
    ['https://fr.openfoodfacts.org/produit/3017620422004', { kind: 'check-digit' }],
    ['https://fr.openfoodfacts.org/categorie/biscuits', { kind: 'not-a-code' }],
    ['https://notopenfoodfacts.org/product/3017620422003', { kind: 'not-a-code' }],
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
        expect(unwrap(parseCode(typed))[0]).toBe(toBarcode(code.padStart(14, '0')));
      }),
      seeded,
    );
  });

  test('any one wrong digit is caught', () => {
    fc.assert(
      fc.property(gtin(12, 13), fc.nat(11), fc.integer({ min: 1, max: 9 }), (code, place, shift) => {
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
  expect(barcodeInSymbol('itf-14', '13017624010708')).toBe('13017624010708');
  expect(barcodeInSymbol('gs1-128', '01030176240107013103000250')).toBe('3017624010701');
  expect(barcodeInSymbol('gs1-128', '96385074')).toBeUndefined();
});

test('shop-made codes are told from the rest', () => {
  expect(isShopMade(barcode('2406024003177'))).toBe(true);
  expect(isShopMade(barcode('3017620422003'))).toBe(false);
});
