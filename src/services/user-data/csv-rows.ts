// Splits a CSV file into rows, a part at a time, and knows the line on which each begins.
import Papa from 'papaparse';
import type { Row } from '../../domain/diary/table/cells';
import { missingFrom } from '../../domain/diary/table/columns';
import { CERTAIN, type Layout, layoutOf } from '../../domain/diary/table/layout';
import { withDayOfSection } from '../../domain/diary/table/sections';

/** Of two that fit equally the first is taken, and a comma is the likeliest to be part of a cell. */
const DELIMITERS = ['\t', ';', '|', ','];
const FIRST_LINES = 300;
export const PART_CHARACTERS = 50_000;
/** A line that starts with no figures, and speaks of a day and an energy. */
const LIKE_A_HEADER = /\n(?=[^\n\d]{0,200}(dat|day|time|fecha))(?=[^\n\d]{0,500}(cal|kal|kj|energ))/gi;
const MOST_HEADERS_TRIED = 10;

export interface TableStart extends Layout {
  readonly delimiter: string;
  readonly firstRows: readonly Row[];
  /** Its first column is not in the file, but made of the titles above the rows. */
  readonly hasDayTitles?: boolean;
}

export function withPlainLineEnds(text: string): string {
  return text.replace(/\r+\n|\r/g, '\n');
}

/** Splits the top of the text in each way. `linesAbove` are those of the file that come before this text. */
function tablesAtTop(text: string, linesAbove: number): TableStart[] {
  const top = text.slice(0, PART_CHARACTERS).split('\n', FIRST_LINES).join('\n');
  return DELIMITERS.filter((delimiter) => top.includes(delimiter)).flatMap((delimiter) => {
    const firstRows = [...rowsIn(top, delimiter)]
      .flatMap(([rows]) => rows)
      .map((row) => ({ ...row, line: row.line + linesAbove }));
    const layout = layoutOf(firstRows);
    const plain = layout ? [{ ...layout, delimiter, firstRows }] : [];
    if (linesAbove > 0 || layout?.certainty === CERTAIN) return plain;
    const datedRows = firstRows.map(withDayOfSection());
    const dated = layoutOf(datedRows);
    // A real column of days is better than one that is made of titles.
    const isBetter = dated?.certainty === CERTAIN && (!layout || missingFrom(layout.columns).length > 0);
    return isBetter ? [{ ...dated, delimiter, firstRows: datedRows, isGuessed: true, hasDayTitles: true }] : plain;
  });
}

/** A file of several tables may have a year of weights above its foods. */
function tablesFurtherDown(text: string): TableStart[] {
  const tables: TableStart[] = [];
  let tries = 0;
  for (const { index } of text.matchAll(LIKE_A_HEADER)) {
    if (tries++ === MOST_HEADERS_TRIED) break;
    tables.push(...tablesAtTop(text.slice(index + 1), text.slice(0, index).split('\n').length));
  }
  return tables.filter(({ columns, isGuessed }) => !isGuessed && missingFrom(columns).length === 0);
}

/** The best table in the text, and the way to split it. */
export function tableStartOf(text: string): TableStart | undefined {
  const atTop = tablesAtTop(text, 0);
  const isFound = atTop.some(({ certainty }) => certainty === CERTAIN);
  return [...atTop, ...(isFound ? [] : tablesFurtherDown(text))].sort(
    (one, other) => other.certainty - one.certainty,
  )[0];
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
