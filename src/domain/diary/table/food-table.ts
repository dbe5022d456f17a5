// Tells the food diary among the tables of an export.
import { type Row, tableRow } from './cells';
import { missingFrom, wordsOf } from './columns';
import type { Layout } from './layout';
import { reasonToLeaveOut } from './left-out';

const OF_A_DIARY = /\b(intake|diary|servings|consumed|eaten|food ?(logs?|entries|journal)|tagebuch)\b/;
const OF_FOOD = /food|nutri|meal|snack|ernahrung|essen|aliment|repas|comida/;
/** Lists of foods that a user has saved have a day and an energy too: the day is when they were made. */
const OF_OTHER_THINGS =
  /exercis|workout|activit|training|sport|step|sleep|weight|burn|goal|custom|favou?rite|frequent|recipe|\binfo\b/;

/** The higher, the likelier it is the diary. A table of single foods beats one of meals, and that one of days. */
export function likelihoodOfDiary(path: string, { columns, headerLine }: Layout, firstRows: readonly Row[]): number {
  const name = wordsOf(path.slice(path.lastIndexOf('/') + 1).replaceAll('.', ' '));
  const hasEatenRows = firstRows.some(
    ({ line, cells }) =>
      line > headerLine && cells?.[1] !== undefined && !reasonToLeaveOut(tableRow(line, cells, columns).cells),
  );
  // Each sign outweighs all those after it.
  const signs = [
    OF_FOOD.test(name) || !OF_OTHER_THINGS.test(name),
    missingFrom(columns).length === 0 && hasEatenRows,
    !OF_OTHER_THINGS.test(name),
    OF_A_DIARY.test(name) && columns.name !== undefined,
    OF_FOOD.test(name) && columns.name !== undefined,
    columns.name !== undefined,
    columns.meal !== undefined,
    OF_FOOD.test(name),
    columns.protein !== undefined,
  ];
  return signs.reduce((sum, sign) => 2 * sum + Number(sign), 0);
}
