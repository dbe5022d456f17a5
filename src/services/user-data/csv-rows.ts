// Splits a CSV file into rows, a part at a time, and knows the line on which each begins.
import Papa from 'papaparse';
import { type ColumnName, type Columns, columnsIn, missingFrom } from '../../domain/diary/table/columns';
import { failure, type Result, success } from '../../domain/result';

const DELIMITERS = [',', ';', '\t', '|'];
/** A title and notes may stand above the header. */
const LINES_BEFORE_HEADER = 50;
const PART_CHARACTERS = 50_000;

export interface Header {
  readonly columns: Columns;
  readonly headings: readonly string[];
  readonly delimiter: string;
  readonly line: number;
}

export interface Row {
  readonly line: number;
  /** Missing when a quotation mark is out of place. */
  readonly cells?: readonly string[];
}

function firstRows(text: string, delimiter: string): Row[] {
  const top = text.slice(0, PART_CHARACTERS).split('\n', LINES_BEFORE_HEADER).join('\n');
  return [...rowsIn(top, delimiter)].flatMap(([rows]) => rows);
}

/** The first row that names a day, a name and an energy, or else what the nearest one lacks. */
export function headerIn(text: string): Result<Header, ColumnName[]> {
  let fewest = missingFrom({});
  for (const delimiter of DELIMITERS) {
    for (const { line, cells = [] } of firstRows(text, delimiter)) {
      const columns = columnsIn(cells);
      const missing = missingFrom(columns);
      const isOneCellEach = columns.day !== (columns.kcal ?? columns.kJ);
      if (missing.length === 0 && isOneCellEach) return success({ columns, headings: cells, delimiter, line });
      if (missing.length < fewest.length && isOneCellEach) fewest = missing;
    }
  }
  return failure(fewest);
}

/** Lines must end in `\n`. Each part comes with the share of the text that is done. */
export function* rowsIn(text: string, delimiter: string): Generator<[rows: Row[], share: number]> {
  let line = 1;
  for (let start = 0; start < text.length; ) {
    const part = text.slice(start, start + PART_CHARACTERS);
    const isLast = start + part.length === text.length;
    const rows: Row[] = [];
    let done = 0;
    Papa.parse<string[]>(part, {
      delimiter,
      newline: '\n',
      fastMode: false,
      step({ data, errors, meta: { cursor } }: Papa.ParseStepResult<string[]>, parser: Papa.Parser): void {
        const isCutOff = cursor >= part.length && !isLast;
        if (isCutOff || errors.length > 0) {
          parser.abort();
          return;
        }
        rows.push({ line, cells: data });
        line += part.slice(done, cursor).split('\n').length - 1;
        done = cursor;
      },
    });
    // A stray quotation mark would swallow the rows after it, so only its own line is given up.
    if (done === 0) {
      rows.push({ line: line++ });
      done = (text.indexOf('\n', start) + 1 || text.length) - start;
    }
    start += done;
    yield [rows, start / text.length];
  }
}
