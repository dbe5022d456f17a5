// What one line tells a reader that wants to skip as much of a pack as it can.
import { followsPer } from './layout/sheet';
import { level } from './text/level';
import { linksIn } from './text/paragraph';
import { tokensIn } from './text/tokens';
import { WORDS_FOR } from './text/vocabulary';
import { type TextLine, textOf } from './text-line';

export type Relevance = 'energy' | 'nutrient' | 'unwanted-row' | 'none';

export interface Gist {
  readonly relevance: Relevance;
  /** It holds a name and its weight, as the rows of an American panel do. What stands further right is a percentage. */
  readonly isWholeRow: boolean;
  /** It is part of a label in running text, so the long lines round it are worth reading. */
  readonly isRunning: boolean;
}

const LEAST_COMMAS_IN_INGREDIENTS = 2;
/** In characters. */
const LEAST_RUNNING_TITLE = 28;

export function gistOf(line: TextLine): Gist {
  const [levelled] = level([line]);
  if (!levelled) return { relevance: 'none', isWholeRow: false, isRunning: false };
  const { words, figures } = tokensIn(levelled);
  const topics = words.flatMap(({ topic }) => topic ?? []);
  const isTitle = words.some(({ letters }) => letters.search(WORDS_FOR.title) >= 0);
  const hasLinks = linksIn(levelled) > 0;
  const isWholeRow =
    !hasLinks &&
    figures.some(
      ({ unit, after }) => (unit === 'g' || unit === 'other') && after?.topic && after.topic !== 'serving-size',
    );
  // Ingredients name sugar, fat and protein too.
  const isList =
    textOf(line).split(/[,;]\D/).length > LEAST_COMMAS_IN_INGREDIENTS && !figures.some(({ unit }) => unit === 'g');

  function relevance(): Relevance {
    if (topics.includes('energy') || figures.some(({ unit }) => unit === 'kJ' || unit === 'kcal')) return 'energy';
    const isHeading = figures.some((figure) => figure.value === 100 && followsPer(figure)) && !isList;
    if (isTitle || isHeading || (!isList && topics.some((topic) => topic !== 'other'))) return 'nutrient';
    return topics.length > 0 && !isList ? 'unwanted-row' : 'none';
  }

  return {
    relevance: relevance(),
    isWholeRow,
    isRunning: hasLinks || (isTitle && line.glyphs.length >= LEAST_RUNNING_TITLE),
  };
}
