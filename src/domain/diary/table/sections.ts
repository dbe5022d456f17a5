// Gives a column of days to a report that has none, because each day is a title above a table of its own.
import { numberIn, type Row } from './cells';
import { columnsIn, wordsOf } from './columns';
import { isDate } from './days';
import { isSummary } from './left-out';

const DAY_HEADING = 'Date';
/** The day on which a file was made, or the first of several, is no day of eating. */
const OTHER_DATE = /\b(export|generat|creat|print|updat|from|since|born|birth)|(\d+\D+){5}\d/;

const isNumber = (cell: string): boolean => numberIn(cell) !== undefined;

/** As in "Food Log 20260314", or "Date:" beside a date. */
function dayInTitle(filled: readonly string[]): string | undefined {
  const isTitle = filled.length <= 2 && !filled.some(isNumber) && !OTHER_DATE.test(wordsOf(filled.join(' ')));
  return isTitle ? filled.find(isDate) : undefined;
}

function namesEnergy(filled: readonly string[]): boolean {
  if (filled.length < 2 || filled.some(isNumber)) return false;
  // One heading at a time, so that a table of exercise is known for a table too.
  return filled.some((heading) => ['kcal', 'kJ', 'burnt'].some((column) => column in columnsIn([heading])));
}

/** Takes a file's rows in their order, and puts the day before the cells of each. */
export function withDayOfSection(): (row: Row) => Row {
  let day = '';
  return ({ line, cells }: Row): Row => {
    const filled = cells?.flatMap((cell) => cell.trim() || []) ?? [];
    if (!cells || filled.length === 0) return { line, cells };
    const titled = dayInTitle(filled);
    // What stands under "Daily Totals" is of no day, until the next one.
    day = titled ?? (filled.length === 1 && isSummary(filled[0]) ? (filled[0] ?? '') : day);
    if (titled || filled.length === 1) return { line, cells: [] };
    return { line, cells: [namesEnergy(filled) ? DAY_HEADING : day, ...cells] };
  };
}
