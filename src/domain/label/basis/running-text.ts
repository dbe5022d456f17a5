// In running text, figures are for the amount that was last named before them.
import type { Column } from '../layout/energy-columns';
import { followsPer } from '../layout/sheet';
import type { Table } from '../layout/tables';
import type { Span } from '../text/spans';
import type { Choice } from './choice';
import { hundredAfter, hundredMarks, marksOf, portionMarks, sizeMarks, statedServing, unitOf } from './headings';
import { twinsIn } from './twins';

/** In line heights along the text: about eight words. */
const LONGEST_HEADING = 22;

export function runningTextChoices(table: Table): Choice[] {
  const { sheet, columns } = table;
  const [column, another] = columns as [Column, Column?];
  const hundred = hundredMarks(sheet, column).at(-1);
  const sizes = sizeMarks(sheet, column);
  const others = [...portionMarks(sheet, column), ...marksOf(sheet, 'pack', column), ...sizes.filter(followsPer)];
  const isInHeading = (mark: Span, end: Span): boolean => mark.x > end.left - LONGEST_HEADING * end.height;
  const says = (word: 'prepared' | 'unprepared'): boolean =>
    marksOf(sheet, word, column).some((mark) => (hundred ? mark.x > hundred.x : isInHeading(mark, column)));
  const prepared = says('prepared') && !says('unprepared');

  // "Per 100 g (per portion of 30 g): energy 400 kcal (120 kcal)".
  if (another) {
    const twins = hundred && twinsIn(table, () => sizes.filter((size) => isInHeading(size, column)));
    if (!twins) return [];
    const { size, serving } = twins;
    return [
      { column: twins.hundred, basis: 'per100', unit: unitOf(hundred), prepared, servingSize: size, twin: serving },
    ];
  }
  const heading = hundred ?? (others.length === 0 ? hundredAfter(sheet, column) : undefined);
  if (heading && others.every(({ x }) => x < heading.x)) {
    return [{ column, basis: 'per100', unit: unitOf(heading), prepared }];
  }
  const portion = marksOf(sheet, 'perServing', column).findLast((mark) => isInHeading(mark, column));
  if (!portion || hundred) return [{ column, prepared }];
  const servingSize = sizes.find(({ x }) => x > portion.x) ?? statedServing(sheet);
  return [
    { column, basis: 'perServing', unit: servingSize && unitOf(servingSize), prepared, servingSize, mustAddUp: true },
  ];
}
