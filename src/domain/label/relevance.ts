import { level } from './level';
import type { TextLine } from './text-line';
import { tokensIn } from './tokens';

/** What a line tells a reader that wants to skip as much of a pack as it can. */
export type Relevance = 'energy' | 'nutrient' | 'unwanted-row' | 'none';

export function relevanceOf(line: TextLine): Relevance {
  const [{ words = [], figures = [] } = {}] = level([line]).map(tokensIn);
  const topics = words.flatMap(({ topic }) => topic ?? []);
  if (topics.includes('energy') || figures.some(({ unit }) => unit === 'kJ' || unit === 'kcal')) return 'energy';
  if (topics.some((topic) => topic !== 'other')) return 'nutrient';
  return topics.length > 0 ? 'unwanted-row' : 'none';
}
