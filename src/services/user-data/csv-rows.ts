// Splits a CSV file into rows, a part at a time, and knows the line on which each begins.
import Papa from 'papaparse';
import type { Row } from '../../domain/diary/table/cells';
import { type Layout, layoutOf } from '../../domain/diary/table/layout';

/** Of two that fit equally the first is taken, and a comma is the likeliest to be part of a cell. */
const DELIMITERS = ['\t', ';', '|', ','];
const FIRST_LINES = 300;
export const PART_CHARACTERS = 50_000;

export interface TableStart extends Layout {
  readonly delimiter: string;
  readonly firstRows: readonly Row[];
}

export function withPlainLineEnds(text: string): string {
  return text.replace(/\r+\n|\r/g, '\n');
}

/** Splits the top of the text in each way, and takes that which makes the best table. */
export function tableStartOf(text: string): TableStart | undefined {
  const top = text.slice(0, PART_CHARACTERS).split('\n', FIRST_LINES).join('\n');
  const tables = DELIMITERS.filter((delimiter) => top.includes(delimiter)).flatMap((delimiter) => {
    const firstRows = [...rowsIn(top, delimiter)].flatMap(([rows]) => rows);
    const layout = layoutOf(firstRows);
    return layout ? { ...layout, delimiter, firstRows } : [];
  });
  return tables.sort((one, other) => other.certainty - one.certainty)[0];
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
