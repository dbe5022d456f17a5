// Reads the size of a pack or a serving from what a contributor wrote. It says what the text means, and no more:
// whether a figure may be derived from it is for sizes.ts to decide.

import { isAbout, type Mention, mentionsIn, type Unit } from '../quantity';
import { ADDED, ADDED_TO, DRY, EACH, MULTIPACK, OF, PREPARED, SMALL_PIECES, TIMES, withDigits } from './size-words';

export interface Size {
  readonly amount: number;
  /** Missing where a service gives a bare number. */
  readonly unit?: Unit;
  readonly state?: 'dry' | 'prepared';
  /** A count stands beside it, as in "10 bars 20 g", so it could be the size of one piece. */
  readonly mayBeOfOne?: boolean;
  /** No case holds so many of something so large: "250 x 150 ml" is a slip, or the size of a box. */
  readonly isOverfull?: boolean;
}

/** One size for each unit and state that the text gives, or why it cannot be used. */
export type StatedSize = readonly Size[] | 'unclear' | 'unbelievable';

type Role = 'pack' | 'serving';

const COUNT = String.raw`(?<![\d.,/])(\d+(?:[.,]\d+)?)`;
const WORDS = String.raw`(?: ?[\p{L}.'’-]+)(?: [\p{L}.'’-]+){0,3}`;

function find(pattern: string, text: string): RegExpExecArray | null {
  return new RegExp(pattern, 'u').exec(text);
}

function productOf(counts: string | undefined): number | undefined {
  return counts?.match(/\d+(?:[.,]\d+)?/g)?.reduce((product, count) => product * Number(count.replace(',', '.')), 1);
}

/** How many there are of this size, if the text says. */
function countOf({ before, after }: Mention, role: Role): number | undefined {
  // "10 - 0.7 oz bars". In a serving, a hyphen gives a range.
  const bare = find(`(?:^|\\()([2-9]|1\\d|2[0-4])${role === 'pack' ? '(?: |(?: ?- ?))' : ' '}$`, before)?.[1];
  if (bare && find(String.raw`^\)? (?!net)\p{L}{3}`, after)) return Number(bare);
  const share = find(String.raw`(?<!\d)(0\.\d+) ${OF} $`, before)?.[1];
  if (share) return Number(share);
  const isOfEach = find(`^[ ),]*${EACH}`, after);
  const multiplied = String.raw`(?:${COUNT}(?:${WORDS})? ?${TIMES} ?\(?)`;
  const counted = `${COUNT}${WORDS}[ ,(]+${isOfEach ? '' : `(?:${OF} ?)+`}`;
  const countFirst = find(`(?:${multiplied}|${counted})+$|${COUNT} ?[à@] ?$`, before)?.[0];
  return productOf(countFirst ?? find(String.raw`^\)?(?: ?${TIMES} ?\d+(?![\d.,]))+`, after)?.[0]);
}

/** "12 fl oz (355 ml)" is one size, and the metric form is the exact one. */
function withoutRepeats(mentions: readonly Mention[]): Mention[] {
  const kept: Mention[] = [];
  for (const mention of mentions) {
    const last = kept.at(-1);
    const isRepeat =
      last?.unit === mention.unit &&
      /^[ .,/(=℮e-]*$/.test(mention.before) &&
      isAbout(last.amount, mention.amount, last.system === mention.system ? 0.01 : 0.1);
    if (!isRepeat) kept.push(mention);
    else
      kept.splice(-1, 1, { ...(last.system === 'metric' ? last : mention), before: last.before, after: mention.after });
  }
  return kept;
}

/** "1 250 ml glass" is one glass, and a pack of "1 250 ml" is a litre and a quarter. The rest could be either. */
function ungrouped(mention: Mention, role: Role): number | undefined {
  const [, count, each] = /^(\d+) ([1-9]\d\d)$/.exec(mention.digits) ?? [];
  if (!count) return mention.amount;
  const namesAThing = /^ (?!net)\p{L}{2}/u.test(mention.after);
  if (role === 'pack') return namesAThing ? undefined : mention.amount;
  return namesAThing ? (mention.amount / Number(count + each)) * Number(count) * Number(each) : undefined;
}

function stateOf({ before, after }: Mention, place: number, isAlone: boolean): Size['state'] {
  // Words after an opening bracket belong to the next size, and those before this one to the last.
  const words = `${place === 0 ? before : before.replace(/^[^(,;=]*/, '')} ${isAlone ? after : after.replace(/[,;=].*|\([^)]*$/, '')}`;
  if (find(DRY, words)) return 'dry';
  return find(PREPARED, words) ? 'prepared' : undefined;
}

/** Of sizes in one unit and state, the one that is the whole. Undefined when they contradict each other. */
function wholeOf(sizes: readonly (Size & { count?: number })[]): Size | undefined {
  const multiple = sizes.find(({ count }) => count !== undefined);
  const whole =
    (multiple && sizes.find((one) => !one.count && isAbout(one.amount, multiple.amount))) ?? multiple ?? sizes[0];
  if (!whole) return undefined;
  // "240 g, 30 g a sachet" also names a part.
  const isPart = ({ amount, count }: (typeof sizes)[number]): boolean =>
    !multiple &&
    !count &&
    amount < whole.amount &&
    isAbout(Math.round(whole.amount / amount) * amount, whole.amount, 0.01);
  const { amount, unit, state } = whole;
  return sizes.every((one) => isAbout(one.amount, amount) || isPart(one)) ? { amount, unit, state } : undefined;
}

function sizesIn(mentions: readonly Mention[], role: Role): StatedSize {
  const isAdded = ({ before, after }: Mention, place: number): boolean =>
    place > 0 && Boolean(find(`(?:${ADDED_TO}) ?$`, before) ?? find(String.raw`^ (?:\p{L}+[ '’]){0,2}${ADDED}`, after));
  const hasAddition = mentions.some(isAdded);
  if (hasAddition && role === 'pack') return 'unclear';

  const hasMetric = mentions.some(({ system }) => system === 'metric');
  const sizes = mentions.flatMap((mention, place) => {
    const count = countOf(mention, role);
    if (isAdded(mention, place) || (hasMetric && mention.system === 'customary' && !count)) return [];
    const state = hasAddition ? 'dry' : stateOf(mention, place, mentions.length === 1);
    const amount = (ungrouped(mention, role) ?? Number.NaN) * (count ?? 1);
    return [{ amount, count, unit: mention.unit, state: role === 'serving' ? state : undefined }];
  });
  // In "2 x 250 ml (260 g)" the mass could be of one or of both.
  const countedUnit = sizes.find(({ count = 1 }) => count !== 1)?.unit;
  const kindOf = ({ unit, state }: Size): string => `${unit} ${state}`;
  const kinds = new Set(sizes.filter(({ unit }) => unit === (countedUnit ?? unit)).map(kindOf));
  const wholes = [...kinds].map((kind) => wholeOf(sizes.filter((size) => kindOf(size) === kind)));
  if (!wholes.every((whole) => whole !== undefined)) return 'unclear';
  const isOverfull = mentions.some((one) => one.amount > 50 && (countOf(one, role) ?? 1) > 48);
  return isOverfull ? wholes.map((whole) => ({ ...whole, isOverfull })) : wholes;
}

/** Italians often put the unit first: "gr 400". */
function mentionsEitherWayRound(text: string): Mention[] {
  const mentions = mentionsIn(text);
  return mentions.length > 0 ? mentions : mentionsIn(text.replace(/\b(k?gr?|[mc]?lt?)\.? ?(\d[\d.,]*)/gi, '$2 $1'));
}

/** In "250 ml (1,5 L = 6 x 250 ml)" the bracket is about the pack. */
const SUM_FOR_THE_PACK = /(?<=\d ?\p{L}+ ?)\(\d[\d.,]* ?\p{L}+ ?= ?\d[^)]*\)/u;

/**
 * Reads a size such as "21,67 g", "1 can (12 fl oz)" or "10 bars of 20 g". A multipack gives its total.
 * `number` is a service's own reading of the same text, which counts only where the text is not plain.
 */
export function readSize(written: string, role: Role, number?: Size): StatedSize {
  const all = mentionsEitherWayRound(withDigits(written));
  const mentions = withoutRepeats(all.filter(({ system }) => system === 'metric' || system === 'customary'));
  if (mentions.length === 0 && all[0]) return all[0].system === 'pints' ? 'unclear' : 'unbelievable';
  if (mentions.length === 0) return number ? [number] : [];

  const sizes = sizesIn(mentions, role);
  if (sizes === 'unclear' && role === 'serving' && SUM_FOR_THE_PACK.test(written))
    return readSize(written.replace(SUM_FOR_THE_PACK, ''), role, number);
  const [only, ...others] = mentions;
  if (typeof sizes === 'string' || role === 'serving' || !only || others.length > 0 || countOf(only, role))
    return sizes;

  const around = `${only.before} ${only.after}`;
  const strayCount = Number(/(?<![\d.,])\d+(?![\d.,]| ?%)/.exec(around)?.[0] ?? 1);
  if (strayCount > 1 && number && isAbout(number.amount, strayCount * only.amount))
    return [{ ...number, unit: only.unit }];
  if (find(`^[ ),]*${EACH}`, only.after) || (strayCount > 1 && find(MULTIPACK, around))) return 'unclear';
  const mayBeOfOne = strayCount > 1 && !(only.amount >= 50 && find(SMALL_PIECES, around));
  return sizes.map((size) => ({ ...size, ...(mayBeOfOne && { mayBeOfOne }) }));
}
