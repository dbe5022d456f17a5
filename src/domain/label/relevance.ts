import { level } from './level';
import type { TextLine } from './text-line';
import { tokensIn } from './tokens';

/** What a line tells a reader that wants to skip as much of a pack as it can. */
export type Relevance = 'energy' | 'nutrient' | 'unwanted-row' | 'none';

/** It holds a name and its weight, as the rows of an American panel do. What stands further right is a percentage. */
export function isWholeRow(line: TextLine): boolean {
  const [{ figures = [] } = {}] = level([line]).map(tokensIn);
  return figures.some(
    ({ unit, after }) => (unit === 'g' || unit === 'other') && after?.topic && after.topic !== 'serving-size',
  );
}

export function relevanceOf(line: TextLine): Relevance {
  const [{ words = [], figures = [] } = {}] = level([line]).map(tokensIn);
  const topics = words.flatMap(({ topic }) => topic ?? []);
  if (topics.includes('energy') || figures.some(({ unit }) => unit === 'kJ' || unit === 'kcal')) return 'energy';
  if (topics.some((topic) => topic !== 'other')) return 'nutrient';
  return topics.length > 0 ? 'unwanted-row' : 'none';
}
