import { failure, type Result, success } from './result';

const DECIMAL_DIGIT = /\p{Nd}/u;

/** Unicode lays out every script's digits as a run from 0 to 9, and some runs follow each other directly. */
function digitValue(digit: string): number {
  const codePoint = digit.codePointAt(0) ?? 0;
  let first = codePoint;
  while (DECIMAL_DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return (codePoint - first) % 10;
}

/** Turns any script's digits into ASCII, and drops invisible marks such as a byte-order mark. */
export function plainText(typed: string): string {
  return typed
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Nd}/gu, (digit) => String(digitValue(digit)))
    .normalize('NFKC')
    .trim();
}

export type NumberProblem = 'empty' | 'not-a-number' | 'ambiguous';

/** Reads a number of 0 or more the same way in every locale. "1,500" could be two numbers, so it is refused. */
export function parseNumber(typed: string): Result<number, NumberProblem> {
  const text = plainText(typed.replace(/[¼-¾⅐-⅞]/g, ' $&')).replaceAll('٫', ',');
  if (text === '') return failure('empty');

  const fraction = /^(?:(\d+) +)?(\d+) *[/⁄] *([1-9]\d*)$/.exec(text);
  if (fraction) return success(Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]));

  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return failure('ambiguous');
  const grouped = /^([1-9]\d{0,2}([ '’٬.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(text);
  const decimal = grouped ? `${grouped[1]?.replace(/\D/g, '')}.${grouped[3] ?? ''}` : text.replace(',', '.');
  return /^(\d+\.?\d*|\.\d+)$/.test(decimal) ? success(Number(decimal)) : failure('not-a-number');
}

/** True when each word of the query is in the text, whatever the case and accents. */
export function matchesWords(text: string, query: string): boolean {
  const fold = (words: string): string =>
    plainText(words)
      .normalize('NFD')
      .replace(/[\p{M}'’]/gu, '')
      .toLowerCase();
  const folded = fold(text);
  return fold(query)
    .split(/\s+/)
    .every((word) => folded.includes(word));
}
