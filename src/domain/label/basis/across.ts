// Where the nutrients run across, a row's heading stands at its start. A table of one row may have a title instead.
import { type Column, energyColumns } from '../layout/energy-columns';
import type { Cell } from '../layout/sheet';
import type { Table } from '../layout/tables';
import { gapBetween, least, rowsApart, type Span } from '../text/spans';
import type { Choice } from './choice';
import { hundredsOn, placesOf, sizesOn, unitOf } from './headings';

/** In line heights. */
const REACH = { inRow: 1.5, aside: 14, title: 3 };

/** A title starts at the left, however far to the right its "100 g" stands. */
function withWordsBefore(mark: Span & Partial<Pick<Cell, 'after'>>): Span {
  return { ...mark, left: (mark.after ?? mark).left };
}

export function acrossChoices({ sheet, columns }: Table): Choice[] {
  const [column] = columns as [Column];
  const names = column.name!;
  const rows = energyColumns(sheet).filter(({ name }) => name?.line === names.line);
  const middleOf = (row: Column): Span => ({ ...row, y: (row.y + row.bottom) / 2 });
  const startsRow = (mark: Span): boolean =>
    mark.x < column.left &&
    gapBetween(mark, column) < REACH.aside &&
    rowsApart(mark, middleOf(column)) < REACH.inRow &&
    least(rows, (row) => rowsApart(mark, middleOf(row)))?.y === column.y;
  const isTitle = (mark: Span): boolean =>
    rows.length === 1 &&
    mark.y < column.y &&
    rowsApart(mark, names) < REACH.title &&
    gapBetween(withWordsBefore(mark), names) < REACH.aside;
  const heads = (mark: Span): boolean => startsRow(mark) || isTitle(mark);
  const says = (word: 'prepared' | 'unprepared' | 'serving' | 'piece' | 'pack'): boolean =>
    placesOf(sheet, word).some(heads);

  const prepared = placesOf(sheet, 'prepared').some(startsRow) && !says('unprepared');
  const hundred = hundredsOn(sheet).find(heads);
  const size = sizesOn(sheet).find(heads);
  const isPortion = says('serving') || says('piece');
  if (hundred && !isPortion && !size && !says('pack')) {
    // A row of icons has no carbohydrate, and is mostly for a portion, whatever the text above it is for.
    const isIcons = !sheet.words.some((one) => one.topic === 'carbohydrate' && rowsApart(one, names) < REACH.inRow);
    return [{ column, basis: 'per100', unit: unitOf(hundred), prepared, mustAddUp: !startsRow(hundred) && isIcons }];
  }
  if (hundred || !isPortion) return rows.length === 1 ? [{ column, prepared }] : [];
  return [{ column, basis: 'perServing', unit: size && unitOf(size), prepared, servingSize: size, mustAddUp: true }];
}
