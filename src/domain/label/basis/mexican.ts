// A Mexican label gives the energy twice under one heading: "por envase" for the pack, and then for 100 g.
import { type Column, energyColumns } from '../layout/energy-columns';
import type { Table } from '../layout/tables';
import { least, rowsApart } from '../text/spans';
import type { Choice } from './choice';
import { placesOf } from './headings';
import { tableChoices } from './table';

/** In line heights. The name can take two lines. */
const MOST_DRIFT = 1.25;

function packRow({ sheet }: Table): Column | undefined {
  const energies = energyColumns(sheet);
  return placesOf(sheet, 'pack').flatMap((mark) => {
    const beside = energies.filter((energy) => mark.x < energy.left && rowsApart(mark, energy) < MOST_DRIFT);
    return least(beside, (energy) => rowsApart(mark, energy)) ?? [];
  })[0];
}

export function mexicanChoices(table: Table): Choice[] {
  const wholePack = packRow(table);
  const isPack = ({ x, y }: Column): boolean => x === wholePack?.x && y === wholePack.y;
  return tableChoices(table)
    .filter(({ column }) => !isPack(column))
    .map((choice) => ({
      ...choice,
      wholePack: choice.basis === 'per100' ? wholePack : undefined,
      // The words "por envase" may have been lost, or have been given to the wrong row.
      mustAddUp: true,
    }));
}
