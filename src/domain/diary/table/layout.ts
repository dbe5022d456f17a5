// Works out from a file's first rows where its table begins, and which column is which.
import { hasText, numberIn, type Row, tableRow } from './cells';
import { type Columns, choiceIn, columnsIn, missingFrom, wordsOf } from './columns';
import { isDate } from './days';
import { isOutline } from './grouping';
import { isMeal } from './left-out';

export interface Layout {
  /** The table's rows come after this line. */
  readonly headerLine: number;
  /** One a column. They are empty where the file has no header. */
  readonly headings: readonly string[];
  /** A cell of each column, to know it by. */
  readonly examples: readonly string[];
  readonly columns: Columns;
  /** Some column was told from its cells, and not from its heading. */
  readonly isGuessed: boolean;
  /** Of two ways to split one file into cells, that with the higher figure is right. */
  readonly certainty: number;
}

type WholeRow = Required<Row>;
type Header = Pick<Layout, 'headerLine' | 'headings' | 'certainty'>;

/** The certainty of a header that names a day and an energy, and of one that has a name too, and dates under it. */
const KNOWN = 2;
export const CERTAIN = KNOWN + 3;
/** A title, notes or other tables may stand above the header. */
const ROWS_BEFORE_HEADER = 100;
const SAMPLE_ROWS = 50;
/** More than any tracker writes, and few enough to choose from. */
const MOST_COLUMNS = 500;
/** Of a column's cells, this share says what the column is. The rest may be sums and slips. */
const MOST = 0.5;
const NOT_A_NAME = /^(true|false|yes|no|n a|[ap] ?m|utc|gmt)$/;
const NOT_A_FOOD =
  /\b(notes?|comments?|id|uuid|user|source|device|brand|icon|mood|place|location|weekday|day|time|serving|portion|size)\b/;

const isNumber = (cell: string): boolean => numberIn(cell.trim()) !== undefined;
const isName = (cell: string): boolean => {
  const words = wordsOf(cell).replace(/\d/g, '').trim();
  return words !== '' && !NOT_A_NAME.test(words) && !isNumber(cell) && !isDate(cell);
};

/** True for a row of some table of days, whatever its figures are. */
export function hasDatedFigures(cells: readonly string[]): boolean {
  return cells.some((cell) => isDate(cell) && !isNumber(cell)) && cells.some(isNumber);
}

/** True for a row of headings, one of which is for the day. */
export function isHeader(cells: readonly string[]): boolean {
  const filled = cells.filter((cell) => cell.trim() !== '').slice(0, MOST_COLUMNS);
  return filled.length > 1 && !filled.some((cell) => isNumber(cell) || isDate(cell)) && 'day' in columnsIn(filled);
}

/** Units can have a row of their own, under the headings. */
function withUnits(header: WholeRow, next: WholeRow | undefined): Omit<Header, 'certainty'> {
  const units = next?.cells.map(wordsOf) ?? [];
  if (!next || !units.some((unit) => /^(kcal|kj)$/.test(unit)) || units.some((unit) => /\d/.test(unit)))
    return { headerLine: header.line, headings: header.cells };
  const headings = header.cells.map((heading, place) => `${heading} ${next.cells[place] ?? ''}`.trim());
  return { headerLine: next.line, headings };
}

/** A row that names a day and an energy. A title can too, so one with dates under it and a name in it comes first. */
function knownHeader(rows: readonly WholeRow[]): Header | undefined {
  const headers = rows.slice(0, ROWS_BEFORE_HEADER).flatMap(({ line, cells }, place) => {
    const choice = cells.length > 1 && !cells.some(isDate) ? choiceIn(columnsIn(cells)) : {};
    const isWhole = choice.day !== undefined && choice.energy !== undefined && choice.day !== choice.energy;
    return isWhole ? { line, cells, place, ...choice } : [];
  });
  const ranked = headers.map(({ line, cells, place, day = 0, name }, nth) => {
    const under = rows.slice(place + 1, headers[nth + 1]?.place ?? place + SAMPLE_ROWS);
    const hasDates = under.some((row) => isDate(row.cells[day] ?? ''));
    const certainty = KNOWN + 2 * Number(hasDates) + Number(name !== undefined);
    return { ...withUnits({ line, cells }, under[0]), certainty };
  });
  return ranked.toSorted((one, other) => other.certainty - one.certainty)[0];
}

/** The table begins with its first run of rows that have figures, and the row above that may be a header. */
function headerByShape(rows: readonly WholeRow[]): Header | undefined {
  const hasFigures = ({ cells }: WholeRow): boolean => cells.length > 1 && cells.some(isNumber);
  const dated = rows.findIndex((row) => hasFigures(row) && row.cells.some(isDate));
  const found = dated < 0 ? rows.findIndex(hasFigures) : dated;
  const width = rows[found]?.cells.length;
  if (!width) return undefined;
  const start = rows.slice(0, found).findLastIndex((row) => !hasFigures(row) || row.cells.length !== width) + 1;
  const above = rows[start - 1];
  const isHeadings = above && above.cells.filter((cell) => cell.trim() !== '').length > 1 && !above.cells.some(isDate);
  const sample = rows.slice(start - Number(Boolean(isHeadings)), start + SAMPLE_ROWS);
  const length = Math.max(...sample.map(({ cells }) => cells.length));
  return {
    headerLine: (rows[start]?.line ?? 1) - 1,
    headings: Array.from({ length }, (_, place) => (isHeadings && above.cells[place]) || ''),
    certainty: sample.filter(({ cells }) => cells.length === width).length / sample.length,
  };
}

/** Fills in what the headings leave open. `cells` has a sample of each column, without its empty cells. */
function guessed(known: Columns, headings: readonly string[], cells: readonly string[][], rows: number): Columns {
  const holds = (test: (cell: string) => boolean, place: number): boolean => {
    const column = cells[place] ?? [];
    return column.length > 0 && column.filter(test).length >= MOST * column.length;
  };
  const places = [...headings.keys()];
  const free = places.filter((place) => !Object.values(known).includes(place));
  const hasDates = cells[known.day ?? -1]?.some(isDate);
  const dated = free.find((place) => holds(isDate, place)) ?? free.find((place) => isDate(cells[place]?.[0] ?? ''));
  const day = hasDates ? known.day : (dated ?? known.day);

  // Foods vary more than meals or units do.
  const variety = (place: number): number => (holds(isMeal, place) ? 0 : new Set(cells[place]).size);
  const isOneRowADay = rows > 2 && new Set(cells[day ?? -1]).size === rows;
  const [text] = free
    .filter((place) => place !== day && !NOT_A_FOOD.test(wordsOf(headings[place] ?? '')) && holds(isName, place))
    .filter((place) => (cells[place]?.length ?? 0) > MOST * rows)
    // A remark that is the same on every day of a table of totals names no food.
    .filter((place) => variety(place) > 1 || !isOneRowADay)
    .sort((one, other) => variety(other) - variety(one));
  // People also write their foods under "Meal".
  const isBetterThanMeal = text !== undefined && variety(text) > variety(known.meal ?? -1);
  const name = known.name ?? (known.meal === undefined || isBetterThanMeal ? text : undefined);

  // Under headings that are understood, a number that none calls energy is a price or a weight.
  const isForeign = Object.keys(known).length === 0;
  const numbers = free.filter((place) => place !== day && holds(isNumber, place));
  const withUnit = numbers.find((place) => holds((cell) => /(cal|calories|kj)$/i.test(cell), place));
  const only = isForeign && name !== undefined && numbers.length === 1 ? numbers[0] : undefined;
  return { ...known, day, name, ...(missingFrom(known).includes('energy') && { kcal: withUnit ?? only }) };
}

/** Undefined when the rows are no table. */
export function layoutOf(firstRows: readonly Row[]): Layout | undefined {
  const rows = firstRows.flatMap(({ line, cells }) =>
    cells && hasText(cells) ? { line, cells: cells.slice(0, MOST_COLUMNS) } : [],
  );
  const header = knownHeader(rows) ?? headerByShape(rows.slice(0, ROWS_BEFORE_HEADER + SAMPLE_ROWS));
  if (!header) return undefined;
  const sample = rows.filter(({ line }) => line > header.headerLine).slice(0, SAMPLE_ROWS);
  const cells = header.headings.map((_, place) => sample.flatMap((row) => row.cells[place]?.trim() || []));
  const known = columnsIn(header.headings);
  const columns = guessed(known, header.headings, cells, sample.length);
  const [byHeading, byCells] = [choiceIn(known), choiceIn(columns)];
  const isGuessed = (['day', 'name', 'energy'] as const).some((column) => byHeading[column] !== byCells[column]);
  const hasOutline =
    byCells.name === undefined && isOutline(sample.map((row) => tableRow(row.line, row.cells, columns)));
  return {
    ...header,
    examples: cells.map(([first = '']) => first),
    columns: hasOutline ? { ...columns, name: columns.day } : columns,
    isGuessed,
  };
}
