// Gives each number the name that it stands beside.
import type { LevelLine } from './level';
import { type Figure, type Span, tokensIn, type Words } from './tokens';

export interface Cell extends Figure {
  readonly name: Words | undefined;
  /** How far it is off its name's row, in line heights. */
  readonly drift: number;
}

export interface Sheet {
  readonly words: readonly Words[];
  readonly cells: readonly Cell[];
}

/** A name in several languages fills several lines, with its figure beside any of them. */
const MOST_DRIFT = 1.25;
/** In line heights: running text, and not a table's cell. */
const LEAST_PARAGRAPH_WIDTH = 12;

export function rowsApart(one: Span, other: Span): number {
  return Math.abs(one.y - other.y) / ((one.height + other.height) / 2);
}

export function least<Item>(items: readonly Item[], measure: (item: Item) => number): Item | undefined {
  return items.reduce<Item | undefined>(
    (best, item) => (best === undefined || measure(item) < measure(best) ? item : best),
    undefined,
  );
}

function nameInRow(figure: Figure, names: readonly Words[]): Words | undefined {
  const before = names.filter(
    (name) =>
      name.line !== figure.line &&
      name.left < figure.left &&
      name.right < figure.right &&
      rowsApart(name, figure) < MOST_DRIFT,
  );
  const nearest = least(before, (name) => rowsApart(name, figure));
  // Where two tables stand side by side, the name that is closer to the figure is its own.
  const sameRow = before.filter((name) => name.left > nearest!.right && rowsApart(name, figure) < 0.4);
  return least(sameRow, ({ right }) => -right) ?? nearest;
}

/** In running text, a name can end one line and its figure start the next. */
function nameOnLineAbove(figure: Figure, names: readonly Words[], figures: readonly Figure[]): Words | undefined {
  return names.find(
    (name) =>
      name.y < figure.y &&
      rowsApart(name, figure) < 1.5 &&
      name.right - figure.left > LEAST_PARAGRAPH_WIDTH * figure.height &&
      !figures.some(({ line, left }) => line === name.line && left > name.left),
  );
}

/** How far, on average, the figures stand off the rows of their names. */
export function raggedness({ cells }: Sheet): number {
  const apart = cells.filter(({ name, line }) => name && name.line !== line);
  return apart.reduce((sum, { drift }) => sum + drift, 0) / Math.max(1, apart.length);
}

export function sheetOf(lines: readonly LevelLine[]): Sheet {
  const tokens = lines.map(tokensIn);
  const words = tokens.flatMap((line) => line.words);
  const figures = tokens.flatMap((line) => line.figures);
  const names = words.filter(({ topic }) => topic);

  function cellOf(figure: Figure): Cell {
    const inLine = names.findLast(({ line, left }) => line === figure.line && left < figure.left);
    // Other words between a name and a figure are a new name, except in "1 cup (30 g)" and "pro 100 g: 1550 kJ".
    const reaches =
      inLine === figure.after || inLine?.topic === 'serving-size' || (figure.after?.letters.length ?? 0) < 4;
    if (inLine) return { ...figure, name: reaches ? inLine : undefined, drift: 0 };
    const name = nameInRow(figure, names);
    if (name) return { ...figure, name, drift: rowsApart(name, figure) };
    return { ...figure, name: figure.after ? undefined : nameOnLineAbove(figure, names, figures), drift: 0 };
  }

  return { words, cells: figures.map(cellOf) };
}
