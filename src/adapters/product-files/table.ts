// Rows in the order of their barcodes, as text. Each line is a column: its name, then a cell of JSON for each row, with
// tabs between. Like values side by side compress well, and one row can be read without parsing the others.

export type Cells = Readonly<Record<string, unknown>>;

export interface Table {
  /** As numbers, which are the same for each way of padding a code. */
  readonly barcodes: readonly number[];
  readonly names: readonly string[];
  /** It ends at its last value. */
  column(name: string): unknown[];
  cellsAt(place: number): Cells;
}

/** Holds the difference from the row before. */
const BARCODE = 'barcode';

/** Each column's cells are JSON already, and are empty or missing where a row has no value. */
export function writeTable(barcodes: readonly number[], columns: ReadonlyMap<string, readonly string[]>): string {
  const steps = barcodes.map((barcode, place) => barcode - (barcodes[place - 1] ?? 0));
  const lines = [...columns].map(([name, cells]) => `${name}\t${cells.join('\t')}`.trimEnd());
  return [[BARCODE, ...steps].join('\t'), ...lines.filter((line) => line.includes('\t')).sort()].join('\n');
}

function valueIn(cell: string): unknown {
  return cell === '' ? undefined : JSON.parse(cell);
}

function cellAt(line: string, place: number): string {
  let start = line.indexOf('\t') + 1;
  for (let passed = 0; passed < place && start > 0; passed++) start = line.indexOf('\t', start) + 1;
  const end = line.indexOf('\t', start);
  return start === 0 ? '' : line.slice(start, end < 0 ? undefined : end);
}

export function readTable(text: string): Table {
  const lines = new Map(text.split('\n').map((line) => [line.split('\t', 1)[0] as string, line]));
  const column = (name: string): unknown[] => lines.get(name)?.split('\t').slice(1).map(valueIn) ?? [];
  const barcodes: number[] = [];
  for (const step of column(BARCODE)) barcodes.push((barcodes.at(-1) ?? 0) + Number(step));
  lines.delete(BARCODE);
  return {
    barcodes,
    names: [...lines.keys()],
    column,
    cellsAt(place: number): Cells {
      const cells = [...lines].map(([name, line]) => [name, valueIn(cellAt(line, place))]);
      return Object.fromEntries(cells.filter(([, value]) => value !== undefined));
    },
  };
}
