import { plainText } from './typed-text';

export type Unit = 'g' | 'ml';

export interface Quantity {
  readonly amount: number;
  readonly unit: Unit;
}

const METRIC: Record<string, Quantity> = {
  mg: { amount: 0.001, unit: 'g' },
  'g|gr|grm|grams?|grammes?|gramm|г': { amount: 1, unit: 'g' },
  'kg|кг': { amount: 1000, unit: 'g' },
  'ml|mlt|мл': { amount: 1, unit: 'ml' },
  cl: { amount: 10, unit: 'ml' },
  dl: { amount: 100, unit: 'ml' },
  'l|lt|ltr|litres?|liters?|л': { amount: 1000, unit: 'ml' },
};

const CUSTOMARY: Record<string, Quantity> = {
  'fl\\.? ?oz|oza': { amount: 29.5735, unit: 'ml' },
  'oz|onz|ounces?': { amount: 28.3495, unit: 'g' },
  'lbs?': { amount: 453.592, unit: 'g' },
};

const MAX_TEXT = 200;

function numberBefore(unit: Quantity, written: string): number {
  // Nobody weighs to a thousandth of a gram, so "1,000 g" is a thousand, while "1,250 kg" is one and a quarter.
  const isGrouped = written.includes(' ') || (unit.amount === 1 && /^[1-9]\d{0,2}[.,]\d{3}$/.test(written));
  return Number(isGrouped ? written.replace(/\D/g, '') : written.replace(',', '.'));
}

function firstQuantity(text: string, units: Record<string, Quantity>): Quantity | undefined {
  const number = String.raw`(?<![\d.,]|\d[/⁄])(\d \d{3}|\d*[.,]?\d+)`;
  const names = Object.keys(units);
  const match = new RegExp(`${number} ?(${names.join('|')})(?=x ?\\d|[^\\p{L}]|$)`, 'u').exec(text);
  if (!match) return undefined;
  const [, written = '', name = ''] = match;
  const unit = units[names.find((spellings) => new RegExp(`^(${spellings})$`).test(name)) ?? ''];
  return unit && { amount: numberBefore(unit, written) * unit.amount, unit: unit.unit };
}

function plainQuantity(text: string): Quantity | undefined {
  const poundsAndOunces = /(\d+) ?lbs?\.? (\d+(?:\.\d+)?) ?oz/;
  const inOunces = text.replace(poundsAndOunces, (_, pounds, ounces) => `${Number(pounds) * 16 + Number(ounces)} oz`);
  return firstQuantity(text, METRIC) ?? firstQuantity(inOunces, CUSTOMARY);
}

/** Reads a size such as "21,67 g", "1 can (12 fl oz)" or "6 x 33 cl". A multipack gives its total. */
export function parseQuantity(written: string): Quantity | undefined {
  const text = plainText(written.slice(0, MAX_TEXT)).toLowerCase().replace(/\s+/g, ' ');
  const countFirst = /(\d+) ?\p{L}* ?[x×*] ?(?=\d)/u.exec(text);
  const countLast = /\d ?\p{L}+ ?[x×*] ?(\d+)(?![\d.,]| ?\p{L})/u.exec(text);
  // In "180 g (3 x 60 g)" the total is already given.
  const total = countFirst && !countLast ? plainQuantity(text.slice(0, countFirst.index)) : undefined;
  // "12 fl oz, 12 pack" does not say whether the size is of one or of all.
  if (!countFirst && /\d ?-?(pack|pk)\b|\b(pack|lot) (of|de) \d/.test(text)) return undefined;

  const each = total ?? plainQuantity(text);
  const count = total ? 1 : Number((countLast ?? countFirst)?.[1] ?? 1);
  return each && each.amount * count > 0 ? { amount: each.amount * count, unit: each.unit } : undefined;
}
