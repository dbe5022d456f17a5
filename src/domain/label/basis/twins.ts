// Two columns in the proportion of a portion to 100 show which is which, even where their headings are lost.
import { areInProportion } from '../checks/proportion';
import type { Column } from '../layout/energy-columns';
import type { Cell } from '../layout/sheet';
import type { Table } from '../layout/tables';

export interface Twins {
  readonly hundred: Column;
  readonly serving: Column;
  readonly size: Cell;
}

/** `sizesOf` gives the printed sizes that could be a column's. */
export function twinsIn({ columns }: Table, sizesOf: (column: Column) => readonly Cell[]): Twins | undefined {
  const pairs = columns.flatMap((serving) =>
    sizesOf(serving).flatMap((size) => columns.map((hundred) => ({ hundred, serving, size }))),
  );
  const [first, ...others] = pairs.filter(
    ({ hundred, serving, size }) =>
      hundred !== serving &&
      Math.abs(size.value - 100) > 5 &&
      hundred.energies.some((one) => one.inKcal > 0 && areInProportion(one, serving, size.value / 100)),
  );
  // 25 g stands to 100 as 100 does to a misread 400.
  return others.every(({ hundred }) => hundred === first?.hundred) ? first : undefined;
}
