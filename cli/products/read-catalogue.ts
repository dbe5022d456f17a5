// From the export to the products of the countries that were asked for.
import { MAX_BLOCK_BYTES } from '../../src/adapters/product-files/format';
import { utcDayAt } from '../../src/domain/day';
import { byPopularity, type Candidate, choose, oneOfEach, RANKING_COLUMNS } from './choose';
import { BadExport, type ExportFile, openExport } from './export-file';
import type { Order } from './flags';
import type { Catalogue, Entry } from './pack';
import { counted, type Reporter } from './progress';
import { RECORD_COLUMNS, recordMaker } from './record';

export const COLUMNS = [...RANKING_COLUMNS, ...RECORD_COLUMNS];
/** Without one of these, the files would be useless or would hide an allergen. Other columns come and go. */
const ESSENTIAL = [
  ...['code', 'countries_tags', 'product_name', 'nutriments'],
  ...['allergens_tags', 'traces_tags', 'ingredients_tags'],
];

/** With more than this share of bad rows, it is the export's layout that has changed. */
const MOST_UNREADABLE = 0.1;

function checkColumns({ columns }: ExportFile, name: string, reporter: Reporter): void {
  const lacking = (wanted: readonly string[]): string => {
    const missing = wanted.filter((column) => !columns.includes(column));
    return missing.length > 0 ? `${name} lacks the column${missing.length > 1 ? 's' : ''} ${missing.join(', ')}` : '';
  };
  if (lacking(ESSENTIAL)) throw new BadExport(`${lacking(ESSENTIAL)}, which the files need.`);
  if (lacking(COLUMNS)) reporter.say(`${lacking(COLUMNS)}. The files are built without.`);
}

/** 0 for the least scanned, and one more at each step up, so that the many with no count cost no bytes. */
function popularityOf(candidates: readonly Candidate[]): Map<Candidate, number> {
  const rising = candidates.toSorted((one, other) => byPopularity(other, one));
  const levels = new Map<Candidate, number>();
  let level = 0;
  for (const [place, one] of rising.entries()) {
    if (byPopularity(one, rising[place - 1] ?? one) !== 0) level++;
    levels.set(one, level);
  }
  return levels;
}

/** The second pass. A row that cannot be read has no entry. */
async function readEntries(
  file: ExportFile,
  candidates: readonly Candidate[],
  onProgress: (share: number) => void,
): Promise<{ entries: Map<Candidate, Entry>; columns: string[]; oddColumn?: string }> {
  const groups = file.groups.map((): Candidate[] => []);
  for (const candidate of candidates) groups[candidate.group]?.push(candidate);
  const [levels, { columns, recordOf }] = [popularityOf(candidates), recordMaker()];
  const entries = new Map<Candidate, Entry>();
  let oddColumn: string | undefined;
  for (const [group, wanted] of groups.entries()) {
    const rowAt = wanted.length > 0 ? await file.read(group, RECORD_COLUMNS) : undefined;
    for (const candidate of wanted) {
      const record = recordOf(rowAt?.(candidate.row) ?? {});
      const popularity = levels.get(candidate) ?? 0;
      if (!record.ok) oddColumn = record.problem;
      else if (Buffer.byteLength(record.value) < MAX_BLOCK_BYTES)
        entries.set(candidate, { digits: candidate.digits, popularity, record: record.value });
    }
    onProgress((group + 1) / groups.length);
  }
  return { entries, columns: columns(), oddColumn };
}

export async function readCatalogue(path: string, order: Order, reporter: Reporter): Promise<Catalogue> {
  const file = await openExport(path, order.from, COLUMNS);
  try {
    checkColumns(file, order.from, reporter);
    const rows = file.groups.reduce((sum, count) => sum + count, 0);
    const choice = await choose(file, order.countries, order.top, reporter.stage(`Ranking ${counted(rows, 'row')}`));
    const lists = [...choice.countries];
    const [empty] = lists.find(([, chosen]) => chosen.length === 0) ?? [];
    if (empty) throw new Error(`${order.from} has no product of the country "${empty}".`);

    const wanted = [...new Set(lists.flatMap(([, chosen]) => chosen))];
    const onProgress = reporter.stage(`Reading ${counted(wanted.length, 'product')}`);
    const { entries, columns, oddColumn } = await readEntries(file, wanted, onProgress);
    const entriesOf = (chosen: readonly Candidate[]): Entry[] => chosen.flatMap((one) => entries.get(one) ?? []);
    const [{ badCodes }, unreadable] = [choice, wanted.length - entries.size];
    if (oddColumn && unreadable > wanted.length * MOST_UNREADABLE)
      throw new BadExport(`In ${order.from}, the column ${oddColumn} is not of the type expected.`);
    if (badCodes + unreadable > 0) {
      const causes = `${badCodes} with no valid barcode, ${unreadable} unreadable`;
      reporter.say(`Passed over ${counted(badCodes + unreadable, 'bad row')}: ${causes}.`);
    }
    return {
      // The file states no date of its own, and the service is edited every minute.
      exportedOn: utcDayAt(choice.lastEditAt || file.modifiedAt),
      columns,
      countries: new Map(lists.map(([id, chosen]) => [id, entriesOf(chosen)])),
      all: entriesOf(oneOfEach([...entries.keys()])),
    };
  } finally {
    await file.close();
  }
}
