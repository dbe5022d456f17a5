import { plainText } from './typed-text';

export type Unit = 'g' | 'ml';

export interface Quantity {
  readonly amount: number;
  readonly unit: Unit;
}

/** A number and its unit, with the words on either side of it. */
export interface Mention extends Quantity {
  /** Milligrams stand apart: as the size of a food they are nearly always a slip. So do pints, of which there are two. */
  readonly system: 'metric' | 'customary' | 'milligrams' | 'pints';
  /** The number as it was written. */
  readonly digits: string;
  readonly before: string;
  readonly after: string;
}

const UNITS: readonly [spellings: string, amount: number, unit: Unit, system?: Mention['system']][] = [
  ['mg|мг|毫克', 0.001, 'g', 'milligrams'],
  ['g|grs?|gms?|grm|gam|(?:gram|грам|γραμ)\\p{L}*|гр?|γρ|غ|غم|غرام|جم|جرام|گرم|גרם', 1, 'g'],
  ['公?克|グラム|그램|กรัม|ग्राम', 1, 'g'],
  ['kgs?|kilos?|kilogram(?:m?e?s?|os?)|кг|كغ|公斤|千克', 1000, 'g'],
  ['mlt?|cc|cm3|mill?ilit(?:res?|ers?|r[oi]s?)|мл|مل|מ"?ל|毫升|มล', 1, 'ml'],
  ['cl', 10, 'ml'],
  ['dl', 100, 'ml'],
  ['l|ltr?s?|lit(?:res?|ers?|r[oiy]?s?)|л|لتر|公?升|リットル|리터|ลิตร', 1000, 'ml'],
  ['fl\\.? ?oz|fluid ounces?|oza', 29.5735, 'ml', 'customary'],
  ['gal(?:lons?)?', 3785.41, 'ml', 'customary'],
  ['qts?|quarts', 946.35, 'ml', 'customary'],
  ['pints?|pt', 473.18, 'ml', 'pints'],
  ['oz|onz(?:as?)?|ou?nces?|unzen?|oncia|onças?', 28.3495, 'g', 'customary'],
  ['lb[sr]?|pounds?', 453.592, 'g', 'customary'],
];

const MAX_TEXT = 200;
const NUMBER = String.raw`(?<![\d.,]|\d/)([1-9]\d?[ ']\d{3}|\d*[.,]?\d+)`;
/** Scripts that put no space between words can go straight on after a unit. */
const UNIT_ENDS = String.raw`(?=x ?\d|[^\p{Lowercase}\p{sc=Arabic}\p{sc=Hebrew}]|$)`;

/** "1 1/2" and "½" as decimals. A small fraction before a unit is left, since "1/12 oz" is one can of twelve ounces. */
export function withDecimals(written: string): string {
  return plainText(written.slice(0, MAX_TEXT).replace(/[¼-¾⅐-⅞]/g, ' $&'))
    .replace(/\s+/g, ' ')
    .replace(
      /(?<![\d.,])(?:(\d{1,2}) )?([1-7])[/⁄]([2-8]|(?<=1.)1?\d(?= (?!oz|lb|fl|g\b|ml)))(?![\d.,])/gi,
      (all, whole = 0, top, bottom) => (+top < +bottom ? (Number(whole) + top / bottom).toFixed(6) : all),
    );
}

/** Lower case, with fractions and sizes in two units ("1 lb 4 oz", "1 kg 500") as plain decimals. */
function tidied(written: string): string {
  return withDecimals(written.slice(0, MAX_TEXT).replace(/(?<=\p{L}[.,])(?=\d)/gu, ' '))
    .toLowerCase()
    .replace(/(?<![\d.,])(\d+) ?lbs?\.? (\d+(?:\.\d+)?) ?oz/, (_, pounds, ounces) => `${pounds * 16 + +ounces} oz`)
    .replace(/(?<![\d.,])(\d+) ?kg ?(\d{3})(?: ?g\b|$)/, '$1.$2 kg');
}

function numberIn(digits: string, unitSize: number): number {
  // "1,000 g" is a thousand, while "1,250 kg" is one and a quarter and "70.874 g" was converted from ounces.
  const isGrouped = /[ ']/.test(digits) || (unitSize === 1 && /^[1-9](?:[.,]\d{3}|\d[.,]\d00)$/.test(digits));
  return Number(isGrouped ? digits.replace(/\D/g, '') : digits.replace(',', '.'));
}

const ANY_UNIT = UNITS.map(([spellings]) => `(${spellings})`).join('|');
const MENTION = new RegExp(`${NUMBER}\\.?[ -]?(?:${ANY_UNIT})${UNIT_ENDS}`, 'gu');

/** Every mass and volume above zero that a text names, in order. */
export function mentionsIn(written: string): Mention[] {
  const text = tidied(written);
  const matches = [...text.matchAll(MENTION)];
  const endOf = (match: RegExpExecArray | undefined): number => (match ? match.index + match[0].length : 0);
  return matches.flatMap((match, place) => {
    const [, digits = '', ...spelled] = match;
    const [, size = 0, unit = 'g', system = 'metric'] = UNITS[spelled.findIndex(Boolean)] ?? [];
    const amount = numberIn(digits, size) * size;
    const before = text.slice(endOf(matches[place - 1]), match.index);
    const after = text.slice(endOf(match), matches[place + 1]?.index);
    return amount > 0 ? [{ amount, unit, system, digits, before, after }] : [];
  });
}

/** Labels round their sizes, and their conversions between systems. */
export function isAbout(amount: number, other: number, tolerance: number = 0.05): boolean {
  return Math.abs(amount - other) <= tolerance * Math.max(amount, other);
}

/** The first mass or volume in a text, metric if there is one. For the size of a pack or a serving, see `readSize`. */
export function parseQuantity(written: string): Quantity | undefined {
  const mentions = mentionsIn(written);
  const first = mentions.find(({ system }) => system !== 'customary') ?? mentions[0];
  return first && { amount: first.amount, unit: first.unit };
}
