// Follows a file's rows through its titles and headers, and tells which are of the table that is wanted.
import { hasText, type Row } from './cells';
import { wordsOf } from './columns';
import { hasDatedFigures, isHeader, type Layout } from './layout';
import { isExerciseTitle } from './left-out';

/** `nothing` is an empty row, a comment, or a title above the table. */
export type RowPlace = 'in-table' | 'header' | 'other-table' | 'exercise' | 'nothing';

const wordsIn = (cells: readonly string[]): string => cells.map(wordsOf).join(' ').trim();

/** Takes the rows in their order. The table's header may come again, and another one starts another table. */
export function tableWalk({ headerLine, headings }: Layout, dayColumn: number): (row: Row) => RowPlace {
  const ownHeader = wordsIn(headings);
  let under: RowPlace = 'in-table';
  let title: string | undefined;

  function placeOf({ line, cells }: Row): RowPlace {
    if (line < headerLine) return cells && hasDatedFigures(cells) ? 'other-table' : 'nothing';
    const mayBeHeader = cells && !/\d/.test(cells[dayColumn] ?? '') && !cells.some((cell) => /^[\d.,]+$/.test(cell));
    const isOwn = line === headerLine || (mayBeHeader && wordsIn(cells) === ownHeader);
    if (isOwn) under = isExerciseTitle(title) ? 'exercise' : 'in-table';
    else if (mayBeHeader && isHeader(cells)) under = 'other-table';
    else return under;
    return 'header';
  }

  return (row: Row): RowPlace => {
    const { cells } = row;
    if (cells && !hasText(cells)) return 'nothing';
    const loneCell = cells && !hasText(cells.slice(1)) ? cells[0] : undefined;
    const place = loneCell?.startsWith('#') && row.line !== headerLine ? 'nothing' : placeOf(row);
    title = loneCell;
    return place;
  };
}
