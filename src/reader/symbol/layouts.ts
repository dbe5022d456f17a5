import { DIGIT_WIDTHS, EAN_13_SETS, UPC_E_SETS } from './symbol-tables';

export const DIGIT_MODULES = 7;
/** A pattern is a digit in set A or C (0 to 9) or in set B (10 to 19). Set C has A's widths with the ink swapped. */
export const PATTERNS = 20;
export const MOST_DIGITS = 12;
export const MOST_MODULES = 95;

/** A guard, or the place of one digit. */
export interface Segment {
  readonly start: number;
  readonly modules: number;
  /** Which of the symbol's edges it starts on. Even edges begin a bar. */
  readonly firstEdge: number;
  /** How many patterns may stand here: 10 or 20, and 0 for a guard. */
  readonly patterns: number;
}

/** One legal choice of sets, and the digit that it stands for. */
export interface SetChoice {
  /** For each place, 0 for set A or C and 10 for set B. */
  readonly offsets: readonly number[];
  readonly impliedDigit: number;
}

export interface Layout {
  readonly name: 'ean-13' | 'ean-8' | 'upc-e';
  /** The short ones can be mistaken for a part of this one, so they face stricter tests. */
  readonly isLong: boolean;
  readonly modules: number;
  readonly edges: number;
  readonly segments: readonly Segment[];
  readonly places: readonly Segment[];
  readonly setChoices: readonly SetChoice[];
}

/** For each pattern, the modules at which its three inner edges lie. */
export function patternEdges(): Uint8Array {
  const inSetA = DIGIT_WIDTHS.map((widths) => {
    const [first = 0, second = 0, third = 0] = [...widths].map(Number);
    return [first, first + second, first + second + third];
  });
  const inSetB = inSetA.map((edges) => edges.map((at) => DIGIT_MODULES - at).reverse());
  return Uint8Array.from([...inSetA, ...inSetB].flat());
}

/** In `plan`, a figure is a guard of that many modules, and `d` is a digit. */
function layout(name: Layout['name'], plan: string, sets: readonly string[]): Layout {
  const digits = [...plan].filter((part) => part === 'd').length;
  const setChoices = sets.map((choice, impliedDigit) => ({
    offsets: Array.from({ length: digits }, (_, place) => (choice[place] === 'B' ? 10 : 0)),
    impliedDigit,
  }));
  const segments: Segment[] = [];
  const places: Segment[] = [];
  let start = 0;
  let firstEdge = 0;
  for (const part of plan) {
    const isDigit = part === 'd';
    const mayBeSetB = sets.some((choice) => choice[places.length] === 'B');
    const modules = isDigit ? DIGIT_MODULES : Number(part);
    const segment = { start, modules, firstEdge, patterns: isDigit ? (mayBeSetB ? PATTERNS : 10) : 0 };
    segments.push(segment);
    if (isDigit) places.push(segment);
    start += modules;
    firstEdge += isDigit ? 4 : modules;
  }
  return { name, isLong: digits === 12, modules: start, edges: firstEdge + 1, segments, places, setChoices };
}

/** UPC-A is an EAN-13 whose first digit is 0. */
export function retailLayouts(): readonly Layout[] {
  return [
    layout('ean-13', '3dddddd5dddddd3', EAN_13_SETS),
    layout('ean-8', '3dddd5dddd3', ['AAAA']),
    layout('upc-e', '3dddddd6', UPC_E_SETS),
  ];
}
