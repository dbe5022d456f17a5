import type { PrintedNumber } from '../label-reading';
import { rowsApart } from '../text/spans';
import { printed } from '../text/tokens';
import type { Sheet } from './sheet';

/** In line heights from a figure that has a name. A figure whose own name was not read is no further off. */
const REACH = { rows: 6, aside: 12 };

/** The numbers that the user may want to tap, without the prices, dates and addresses round the label. */
export function numbersOn({ cells }: Sheet): PrintedNumber[] {
  const named = cells.filter(({ name }) => name && name.topic !== 'other');
  return cells
    .filter(({ unit, value, isBound }) => unit !== '%' && unit !== 'other' && !isBound && value < 10_000)
    .filter((cell) =>
      named.some((near) => rowsApart(cell, near) < REACH.rows && Math.abs(cell.x - near.x) < REACH.aside * near.height),
    )
    .map(printed);
}
