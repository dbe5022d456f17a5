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

/** Reads a number of 0 or more, with either decimal mark. "1,500" is refused unless that is how the locale groups. */
export function parseNumber(typed: string, groupMark?: string): Result<number, NumberProblem> {
  const text = plainText(typed.replace(/[¼-¾⅐-⅞]/g, ' $&')).replaceAll('٫', ',');
  if (text === '') return failure('empty');

  const fraction = /^(?:(\d+) +)?(\d+) *[/⁄] *([1-9]\d*)$/.exec(text);
  if (fraction) return success(Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]));

  const [, mark] = /^[1-9]\d{0,2}([.,])\d{3}$/.exec(text) ?? [];
  if (mark && mark !== groupMark) return failure('ambiguous');
  const grouped = /^([1-9]\d{0,2}([ '’٬.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(text);
  const decimal = grouped ? `${grouped[1]?.replace(/\D/g, '')}.${grouped[3] ?? ''}` : text.replace(',', '.');
  return /^(\d+\.?\d*|\.\d+)$/.test(decimal) ? success(Number(decimal)) : failure('not-a-number');
}

/** Letters that no accent can be taken off, as people type them on a keyboard that lacks them. */
const PLAIN_LETTERS: Record<string, string> = {
  œ: 'oe',
  æ: 'ae',
  ß: 'ss',
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ħ: 'h',
  ς: 'σ',
};

/** Lower case, with no accents, ligatures or apostrophes. */
export function folded(text: string): string {
  return plainText(text)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}'’]/gu, '')
    .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/** With the vowels as German and the Nordic languages type them without their letters, as in "Muesli". */
export function spelledOut(text: string): string {
  return text
    .normalize()
    .replace(/[äöüø]/gi, '$&e')
    .replace(/å/gi, 'aa');
}

/** Letters and digits alone, in both spellings. */
export function spellingsOf(text: string): string[] {
  return [...new Set([text, spelledOut(text)])].map((one) => folded(one).replace(/[^\p{L}\d]/gu, ''));
}

/** A text in the form that `wordsMatcher` takes. */
export function searchable(text: string): string {
  return spellingsOf(text).join(' ');
}

/** For one query against many texts. */
export function wordsMatcher(query: string): (searchableText: string) => boolean {
  const words = query.split(/\s+/).map(spellingsOf);
  return (text) => words.every((spellings) => spellings.some((one) => text.includes(one)));
}

/** True when each word of the query is in the text, whatever the case, accents and punctuation. */
export function matchesWords(text: string, query: string): boolean {
  return wordsMatcher(query)(searchable(text));
}
