export type Symbology =
  'ean-13' | 'upc-a' | 'ean-8' | 'upc-e' | 'databar' | 'itf-14' | 'gs1-128' | 'data-matrix' | 'qr';

/** Bar (1) and space (0) modules of the digits 0 to 9 in set A. Set C is its inverse, and set B is C reversed. */
const SET_A: readonly string[] = [
  '0001101',
  '0011001',
  '0010011',
  '0111101',
  '0100011',
  '0110001',
  '0101111',
  '0111011',
  '0110111',
  '0001011',
];

/** EAN-13 prints its first digit as the choice of sets for the next six. */
const EAN_13_SETS: readonly string[] = [
  'AAAAAA',
  'AABABB',
  'AABBAB',
  'AABBBA',
  'ABAABB',
  'ABBAAB',
  'ABBBAA',
  'ABABAB',
  'ABABBA',
  'ABBABA',
];

/** The seven modules of one digit in set A, B or C. */
function digitModules(digit: number, set: string): string {
  const inSetA = [...(SET_A[digit] ?? '')];
  if (set === 'A') return inSetA.join('');
  const inSetC = inSetA.map((module) => (module === '1' ? '0' : '1'));
  return (set === 'B' ? inSetC.reverse() : inSetC).join('');
}

/** The modules of a whole EAN-13 or EAN-8 symbol, guards included. */
export function eanModules(digits: string): string {
  const isLong = digits.length === 13;
  const printed = [...digits.slice(isLong ? 1 : 0)].map(Number);
  const half = printed.length / 2;
  const leftSets = isLong ? EAN_13_SETS[Number(digits[0])] : 'AAAA';
  const left = printed.slice(0, half).map((digit, place) => digitModules(digit, leftSets?.[place] ?? 'A'));
  const right = printed.slice(half).map((digit) => digitModules(digit, 'C'));
  return `101${left.join('')}01010${right.join('')}101`;
}
