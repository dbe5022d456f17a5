import type { Unit } from '../../quantity';
import type { Basis } from '../label-reading';
import type { Column } from '../layout/energy-columns';
import type { Cell } from '../layout/sheet';

/** A column, and what the label's own words show it to be for. It has yet to be checked. */
export interface Choice {
  readonly column: Column;
  /** Absent where the label does not show it. */
  readonly basis?: Basis;
  readonly unit?: Unit;
  readonly prepared: boolean;
  readonly servingSize?: Cell;
  /** The serving's column, which should stand to this one as `servingSize` does to 100. */
  readonly twin?: Column;
  /** The energy of the whole pack. */
  readonly wholePack?: Column;
  /** Only the sum can show that the energy belongs with the figures round it. */
  readonly mustAddUp?: boolean;
}
