// Finds tables whose nutrients run across, with each figure under its name.

import { gapBetween, least, rowsApart, type Span } from '../text/spans';
import type { Figure, Tokens, Words } from '../text/tokens';
import { topicOf } from '../text/vocabulary';

/** In line heights. A name fills several lines, and each basis has a row. */
const [MOST_ROWS_OF_NAMES, MOST_ROWS_BELOW, MOST_NAME_LENGTH] = [1.3, 7, 10];
const LEAST_NUTRIENTS = 2;
const NUTRIENTS = ['fat', 'carbohydrate', 'sugars', 'protein'];

/** The words of one heading, such as "of which" over "sugars", as one name. */
function withWordsUnder(top: Words, words: readonly Words[]): Words {
  const stack = words.filter((one) => gapBetween(one, top) < -0.5 && rowsApart(one, top) < 2 * MOST_ROWS_OF_NAMES);
  const letters = stack.map((one) => one.letters).join('');
  return { ...top, letters, topic: topicOf(letters) ?? top.topic };
}

function namesBeside(energy: Words, { words, figures }: Tokens): Words[] {
  const short = words.filter(
    (one) => one.right - one.left < MOST_NAME_LENGTH * one.height && !figures.some(({ line }) => line === one.line),
  );
  const names = short.filter((one) => one.topic && rowsApart(one, energy) < MOST_ROWS_OF_NAMES);
  const clear = names.filter((one) => one === energy || gapBetween(one, energy) > -0.5);
  const [left, right] = [Math.min(...clear.map(({ x }) => x)), Math.max(...clear.map(({ x }) => x))];
  // Two tables side by side have figures between their names.
  const isParted = figures.some((figure) => rowsApart(figure, energy) < 0.4 && figure.x > left && figure.x < right);
  const nutrients = NUTRIENTS.filter((topic) => clear.some((one) => one.topic === topic));
  return isParted || nutrients.length < LEAST_NUTRIENTS ? [] : clear.map((name) => withWordsUnder(name, short));
}

function isUnder(span: Span, name: Words): boolean {
  return span.y > name.y && rowsApart(span, name) < MOST_ROWS_BELOW && gapBetween(span, name) < 0.3;
}

/** For each figure of such a table, the name over it. */
export function namesFromAbove(tokens: Tokens): Map<Figure, Words> {
  const names = tokens.words.filter(({ topic }) => topic === 'energy').flatMap((energy) => namesBeside(energy, tokens));
  // Another table, under a row of icons, has names of its own.
  const isNamedAgain = (figure: Figure, name: Words): boolean =>
    tokens.words.some(
      (one) =>
        (one.topic === 'energy' || one.topic === 'fat') &&
        one.y > name.y + 2 * MOST_ROWS_OF_NAMES * name.height &&
        one.y < figure.y + 0.8 * figure.height &&
        one.left < figure.left,
    );
  return new Map(
    tokens.figures.flatMap((figure) => {
      const over = names.filter((name) => isUnder(figure, name) && !isNamedAgain(figure, name));
      const name = least(over, ({ x }) => Math.abs(x - figure.x));
      return name && !figure.after ? [[figure, name] as const] : [];
    }),
  );
}
