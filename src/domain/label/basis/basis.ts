// Chooses the column to report. No sum can show that the wrong one was taken, so the label's own words must say it.
// What they need to say depends on the sort of label, and on what the law lets that sort leave unsaid.
import type { Table } from '../layout/tables';
import { isCalories } from '../text/vocabulary';
import { acrossChoices } from './across';
import { americanChoices } from './american';
import type { Choice } from './choice';
import { hundredMarks, says, statedServing } from './headings';
import { mexicanChoices } from './mexican';
import { runningTextChoices } from './running-text';
import { tableChoices } from './table';

export type Sort = 'american' | 'mexican' | 'running-text' | 'across' | 'table';

/** It says "Calories" with no kJ, has a panel's wording, and is not headed "100 g". Canada's is the same. */
function isAmerican({ sheet, columns }: Table): boolean {
  const first = columns[0]!;
  const saysCalories = first.energies.some(({ kcal, kJ }) => !kJ && isCalories(kcal?.name?.letters ?? ''));
  const isWordedAsPanel = says(sheet, 'factsPanel') || statedServing(sheet) !== undefined;
  return saysCalories && isWordedAsPanel && !(columns.length === 1 && hundredMarks(sheet, first).length > 0);
}

export function sortOf(table: Table): Sort {
  if (table.layout !== 'across' && isAmerican(table)) return 'american';
  if (table.layout !== 'down') return table.layout;
  return says(table.sheet, 'mexican') ? 'mexican' : 'table';
}

/** Each gives the columns that are worth checking, best first. */
export const CHOICES_FOR: Record<Sort, (table: Table) => Choice[]> = {
  // Always for a serving, though a second column may be for the pack or the prepared food.
  american: americanChoices,
  // For 100 g, with another row of energy for the whole pack.
  mexican: mexicanChoices,
  // In Europe, Australia and Brazil, 100 g is required and a portion is an extra, so a portion is never assumed.
  table: tableChoices,
  // The same law. The heading comes before the figures.
  'running-text': runningTextChoices,
  // The same law. The heading stands beside the row, or over the names.
  across: acrossChoices,
};
