// Splits a line into numbers and the runs of words between them.
import type { Outline } from '../../picture';
import type { PrintedNumber } from '../label-reading';
import type { Glyph, TextLine } from '../text-line';
import { unitsAgree } from '../units-agree';
import type { LevelLine } from './level';
import type { Span } from './spans';
import { NEXT_TO_NOTHING, squash, type Topic, topicOf } from './vocabulary';

export interface Words extends Span {
  readonly letters: string;
  /** Where each letter stands. */
  readonly xs: readonly number[];
  readonly topic: Topic | undefined;
}

export interface Figure extends Span {
  /** As printed, with a point for a decimal comma. */
  readonly digits: string;
  readonly value: number;
  readonly unit: PrintedNumber['unit'] | '%' | 'other';
  /** It is printed as "less than". */
  readonly isBound: boolean;
  /** That of its least sure digit. */
  readonly sureness: number;
  /** That of its last digit, in which no check would notice a slip. */
  readonly lastSureness: number;
  readonly outline: Outline;
  /** The words just before it in its line. */
  readonly after: Words | undefined;
}

export interface Tokens {
  readonly words: readonly Words[];
  readonly figures: readonly Figure[];
}

const UNITS: readonly [string, Figure['unit']][] = [
  ['k[ceo]?a[li1]?|kc[co]?[li]?|cal(?!c|ories ?from)(?:ories)?', 'kcal'],
  ['k[j1il]|k(?![a-z])', 'kJ'],
  ['m[li1](?![a-z]{2})', 'ml'],
  ['mc?g|ug|kg|(?:fl)?\\.? ?oz|iu', 'other'],
  ['%', '%'],
  ['g(?:rams?|r(?![a-z]))?', 'g'],
];
/** In letters. */
const LONGEST_NAME = 30;
const NUMBER = String.raw`[1-9][ .,]\d{3}(?= ?k|$)|\d+(?:[.,] ?\d{1,2}(?![\d%])|[.,]\d+)?`;
const FIGURE = new RegExp(`(< ?|less ?than ?)?(${NUMBER}) ?(?:${UNITS.map(([unit]) => `(${unit})`).join('|')})?`, 'dg');

/** In "kJ 1500 kcal 360", the "kcal" is not the unit of the number before it. */
const UNITS_FIRST = /(?<!\d ?)kj[ :)]{0,2}\d[\d.,]*[ /(-]{0,3}kcal[ :)]{0,2}\d/g;

/** Lower case without accents, and with digits where letters were read for them. It keeps the length. */
function tidied(line: TextLine): string {
  return line.glyphs
    .map(({ character }) => (character.normalize('NFKD')[0] ?? ' ').toLowerCase())
    .join('')
    .replace(NEXT_TO_NOTHING, (word) => '<0g'.padEnd(word.length))
    .replace(/^o$/, '0')
    .replace(/kca1/g, 'kcal')
    .replace(
      /(?<=(?:per|pour|pro|por|par|je) ?)[1ilj][0odq]{2}(?= ?(?:g|m[li1]|9))|\b[il][0o]{2}(?= ?(?:g|ml))/g,
      '100',
    )
    .replace(/(?<=\d[.,])[il](?= ?g)/g, '1')
    .replace(/(?<=\d)·(?=\d)/g, '.')
    .replace(/(?<=\d[.,]?)o+(?=\d| ?(?:g|m[lg]|k|%)|[^a-z]|$)/g, (letters) => '0'.repeat(letters.length))
    .replace(/(?<=^|[^a-z]|fat|ein|ate|ars|ber)[oli](?=m?g(?![a-z])|[.,]\d+ ?g|\d+g)/g, (letter) =>
      letter === 'o' ? '0' : '1',
    )
    .replace(/(?<=(?:fat|tein|rate|carb\.?|gars|fiber) ?)s(?=g$)/, '5')
    .replace(UNITS_FIRST, (found) => found.replace('kcal', '  / '));
}

export function spanOf({ source, places }: LevelLine, start: number, end: number): Span {
  const [first, last] = [places[start]!, places[end - 1]!];
  const [left, right] = [first.x - source.height / 5, last.x + source.height / 5];
  return { line: source, left, right, x: (left + right) / 2, y: (first.y + last.y) / 2, height: source.height };
}

function outlineOf({ glyphs, angle, height }: TextLine, start: number, end: number): Outline {
  const [cos, sin] = [height * Math.cos(angle), height * Math.sin(angle)];
  const corner = (index: number, along: number, down: number): Outline[number] => ({
    x: glyphs[index]!.x + along * cos - down * sin,
    y: glyphs[index]!.y + along * sin + down * cos,
  });
  // In running text, the unit can be on the next line.
  const isFarOff = ({ x, y }: Glyph, index: number): boolean =>
    index > start && index < end && Math.hypot(x - glyphs[index - 1]!.x, y - glyphs[index - 1]!.y) > 3 * height;
  const last = (glyphs.some(isFarOff) ? glyphs.findIndex(isFarOff) : end) - 1;
  return [corner(start, -0.35, -0.45), corner(last, 0.35, -0.45), corner(last, 0.35, 0.45), corner(start, -0.35, 0.45)];
}

/** In running text, a figure's name is the last thing said before it. */
function lastTopicIn(text: string): Topic | undefined {
  const clauses = text.split(/[,;:·]|(?<=[a-z]{5})\.| -|- /).map(squash);
  return (
    topicOf((clauses.findLast(({ length }) => length > 1) ?? '').slice(-LONGEST_NAME)) ??
    topicOf(clauses.join('').slice(-LONGEST_NAME))
  );
}

function wordsIn(line: LevelLine, text: string, start: number, end: number): Words | undefined {
  const indexes = [...text.slice(start, end).matchAll(/[a-z]/g)].map(({ index }) => start + index);
  if (indexes.length < 2) return undefined;
  const letters = squash(text.slice(start, end));
  const xs = indexes.map((index) => line.places[index]!.x);
  const topic = line.isRunning ? lastTopicIn(text.slice(start, end)) : topicOf(letters);
  return { ...spanOf(line, indexes[0]!, indexes.at(-1)! + 1), letters, xs, topic };
}

/** Large figures run together: those of two columns, as in "4301220", or kJ and kcal with the stroke lost or misread. */
function cutsIn(digits: string, start: number, end: number): [number, number][] {
  if (!/^\d{5,8}$/.test(digits)) return [[start, end]];
  const cut = (left: number, right: number): [number, number][] => [
    [start, start + left],
    [start + right, end],
  ];
  for (const left of [3, 4]) {
    for (const right of /[17]/.test(digits[left]!) ? [left, left + 1] : [left]) {
      const [kJ, kcal] = [digits.slice(0, left), digits.slice(right)];
      if (kcal.length > 1 && kcal[0] !== '0' && unitsAgree(Number(kJ), Number(kcal))) return cut(left, right);
    }
  }
  // Of two columns, the later is never the shorter.
  const middle = digits.length >> 1;
  return digits.length < 8 && digits[middle] !== '0' ? cut(middle, middle) : [[start, end]];
}

/** A point with no digit on one side of it, as in "14.g". */
function hasLostDigit(text: string, start: number, end: number): boolean {
  return /^[.,] ?g(?![a-z])/.test(text.slice(end)) || /^[.,]$/.test(text.slice(0, start));
}

export function tokensIn(line: LevelLine): Tokens {
  const text = tidied(line.source);
  const words: Words[] = [];
  const figures: Figure[] = [];
  let position = 0;
  for (const match of text.matchAll(FIGURE)) {
    const [, bound, number = '', ...units] = match;
    const before = wordsIn(line, text, position, match.index);
    if (before) words.push(before);
    position = match.index + match[0].length;
    const unit = UNITS[units.findIndex(Boolean)]?.[1];
    const whole = match.indices![2]!;
    for (const [start, end] of unit ? [whole] : cutsIn(number, ...whole)) {
      const printed = text.slice(start, end);
      const digits =
        /^[1-9]\D\d{3}$/.test(printed) && unit !== 'g' ? printed.replace(/\D/, '') : printed.replace(/[.,] ?/, '.');
      const last = end === whole[1] ? position : end;
      const numerals = line.source.glyphs.slice(start, end).filter(({ character }) => /\d/.test(character));
      figures.push({
        ...spanOf(line, start, last),
        digits,
        value: Number(digits),
        unit,
        isBound: bound !== undefined,
        sureness: Math.min(hasLostDigit(text, start, end) ? 0 : 1, ...numerals.map(({ sureness }) => sureness)),
        lastSureness: numerals.at(-1)?.sureness ?? 1,
        outline: outlineOf(line.source, start, last),
        after: words.at(-1),
      });
    }
  }
  const rest = wordsIn(line, text, position, text.length);
  return { words: rest ? [...words, rest] : words, figures };
}

/** The same tokens, as they stand if the rows run at this slope. */
export function sheared({ words, figures }: Tokens, slope: number): Tokens {
  const move = <Token extends Span>(token: Token): Token => ({ ...token, y: token.y - slope * token.x });
  const moved = new Map(words.map((one) => [one, move(one)]));
  return {
    words: [...moved.values()],
    figures: figures.map((figure) => ({
      ...move(figure),
      after: figure.after && (moved.get(figure.after) ?? figure.after),
    })),
  };
}

export function printed({ value, unit, outline }: Figure): PrintedNumber {
  return { value, outline, ...(unit && unit !== '%' && unit !== 'other' && { unit }) };
}
