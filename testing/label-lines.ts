// Lays a table out as a faultless engine would report it, so that the parser can be tested without one.

import type { TextLine } from '../src/domain/label/text-line';
import type { Point } from '../src/domain/picture';
import type { LabelRows } from './draw-label';

const [LETTER, LINE, GAP] = [10, 22, 40];

/** `move` can turn or bend the page. */
export function linesOf(rows: LabelRows, move: (point: Point) => Point = (point) => point): TextLine[] {
  const cells = rows.map((row) => row.map((cell) => cell.split('\n')));
  const widthOf = (column: number): number =>
    GAP +
    LETTER *
      Math.max(
        0,
        ...cells
          .filter(({ length }) => length > 1)
          .flatMap((row) => row[column] ?? [])
          .map(({ length }) => length),
      );
  const rightOf = (column: number): number => widthOf(column) + (column > 0 ? rightOf(column - 1) : 0);
  let bottom = 0;
  return cells.flatMap((row) => {
    const height = LINE * Math.max(...row.map(({ length }) => length)) + 6;
    bottom += height;
    return row.flatMap((texts, column) =>
      texts.filter(Boolean).map((text, index) => {
        const left = column === 0 ? 0 : rightOf(column) - LETTER * text.length;
        const y = bottom - height / 2 + (index - (texts.length - 1) / 2) * LINE;
        const [start, end] = [move({ x: left, y }), move({ x: left + LETTER * text.length, y })];
        const glyphs = [...text].map((character, at) => ({
          character,
          sureness: 1,
          ...move({ x: left + LETTER * (at + 0.5), y }),
        }));
        return { glyphs, height: LINE, angle: Math.atan2(end.y - start.y, end.x - start.x) };
      }),
    );
  });
}
