import { passesCheck } from './check-digit';
import { type Layout, MOST_DIGITS, PATTERNS, type SetChoice } from './layouts';

/** By place, then pattern: how much worse the fit would be with that pattern there. */
export type DigitCosts = Float64Array;

export interface Candidate {
  /** As printed, except that UPC-A has a 0 in front. */
  readonly text: string;
  readonly choice: SetChoice;
  readonly patterns: readonly number[];
  readonly cost: number;
}

export interface Shortlist {
  /** Codes that pass the check digit, cheapest first. */
  readonly codes: readonly Candidate[];
  /** Every code that is not listed costs at least this. */
  readonly othersCost: number;
}

interface Sequence {
  readonly choice: SetChoice;
  readonly patterns: readonly number[];
  readonly cost: number;
  /** Only this place and later ones may still change, so that no sequence is reached twice. */
  readonly firstOpenPlace: number;
}

/** One sequence in ten passes the check digit. */
const MOST_SEQUENCES = 80;
const MOST_CODES = 4;
/** A sequence that costs this much more than the best is no rival to it. */
export const DECISIVE_COST = 80;
export const IMPOSSIBLE = 1e6;

export function newDigitCosts(): DigitCosts {
  return new Float64Array(MOST_DIGITS * PATTERNS);
}

/** The cost of the best pattern in every place, whether or not they make a code. */
export function freeCost(layout: Layout, costs: DigitCosts): number {
  let total = 0;
  for (let place = 0; place < layout.places.length; place++) {
    total += costs[cheapest(costs, place * PATTERNS, PATTERNS)]!;
  }
  return total;
}

/** The least that it costs to give two neighbouring places their second-best patterns. */
export function weakestPair(layout: Layout, costs: DigitCosts): number {
  let weakest = Number.POSITIVE_INFINITY;
  for (let place = 1; place < layout.places.length; place++) {
    weakest = Math.min(weakest, leadAt(costs, place - 1) + leadAt(costs, place));
  }
  return weakest;
}

function leadAt(costs: DigitCosts, place: number): number {
  const best = cheapest(costs, place * PATTERNS, PATTERNS);
  let second = Number.POSITIVE_INFINITY;
  for (let index = place * PATTERNS; index < (place + 1) * PATTERNS; index++) {
    if (index !== best && costs[index]! < second) second = costs[index]!;
  }
  return second - costs[best]!;
}

function costOf(patterns: readonly number[], costs: DigitCosts): number {
  return patterns.reduce((total, pattern, place) => total + costs[place * PATTERNS + pattern]!, 0);
}

function cheapest(costs: DigitCosts, from: number, count: number): number {
  let best = from;
  for (let index = from + 1; index < from + count; index++) if (costs[index]! < costs[best]!) best = index;
  return best;
}

function cheapestIn({ offsets }: SetChoice, costs: DigitCosts): number[] {
  return offsets.map((offset, place) => cheapest(costs, place * PATTERNS + offset, 10) - place * PATTERNS);
}

/** The best patterns whose sets are legal. The check digit is left out, so that it can still catch an error. */
export function likeliestPatterns(layout: Layout, costs: DigitCosts): number[] {
  const bestOf = (offset: number): number[] =>
    layout.places.map((_, place) => cheapest(costs, place * PATTERNS + offset, 10));
  const inSetA = bestOf(0);
  const inSetB = bestOf(10);
  let best = layout.setChoices[0]!;
  let lowest = Number.POSITIVE_INFINITY;
  for (const choice of layout.setChoices) {
    let total = 0;
    for (let place = 0; place < inSetA.length; place++)
      total += costs[(choice.offsets[place] ? inSetB : inSetA)[place]!]!;
    if (total < lowest) [best, lowest] = [choice, total];
  }
  return cheapestIn(best, costs);
}

export function checkedText(
  layout: Layout,
  { impliedDigit }: SetChoice,
  patterns: readonly number[],
): string | undefined {
  const digits = patterns.map((pattern) => pattern % 10).join('');
  const text = { 'ean-13': impliedDigit + digits, 'ean-8': digits, 'upc-e': `0${digits}${impliedDigit}` }[layout.name];
  return passesCheck(layout, text) ? text : undefined;
}

/** The cheapest pattern of the same set that ranks after this one. */
function nextDearer(costs: DigitCosts, place: number, pattern: number): number | undefined {
  const row = place * PATTERNS;
  const first = pattern - (pattern % 10);
  let next: number | undefined;
  for (let other = first; other < first + 10; other++) {
    const excess = costs[row + other]! - costs[row + pattern]!;
    const ranksAfter = excess > 0 || (excess === 0 && other > pattern);
    if (ranksAfter && (next === undefined || costs[row + other]! < costs[row + next]!)) next = other;
  }
  return next;
}

/** Walks through the sequences with legal sets in order of cost, and keeps those that pass the check digit. */
export function shortlist(layout: Layout, costs: DigitCosts): Shortlist {
  const queue: Sequence[] = layout.setChoices.map((choice) => {
    const patterns = cheapestIn(choice, costs);
    return { choice, patterns, cost: costOf(patterns, costs), firstOpenPlace: 0 };
  });
  const limit = Math.min(...queue.map(({ cost }) => cost)) + DECISIVE_COST;
  const codes: Candidate[] = [];
  for (let seen = 0; queue.length > 0; seen++) {
    let best = 0;
    for (let index = 1; index < queue.length; index++) if (queue[index]!.cost < queue[best]!.cost) best = index;
    const { choice, patterns, cost, firstOpenPlace } = queue[best]!;
    if (cost >= limit) break;
    if (seen === MOST_SEQUENCES || codes.length === MOST_CODES) return { codes, othersCost: cost };
    queue[best] = queue.at(-1)!;
    queue.pop();
    const text = checkedText(layout, choice, patterns);
    if (text) codes.push({ text, choice, patterns, cost });
    for (let place = firstOpenPlace; place < patterns.length; place++) {
      const next = nextDearer(costs, place, patterns[place]!);
      if (next === undefined) continue;
      const dearer = cost + costs[place * PATTERNS + next]! - costs[place * PATTERNS + patterns[place]!]!;
      if (dearer < limit)
        queue.push({ choice, patterns: patterns.with(place, next), cost: dearer, firstOpenPlace: place });
    }
  }
  return { codes, othersCost: limit };
}
