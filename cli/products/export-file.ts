// The export as a Parquet file, read one group of rows at a time.
import { type FileHandle, open } from 'node:fs/promises';
import {
  type AsyncBuffer,
  type FileMetaData,
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
  type SchemaElement,
  type SchemaTree,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';

export type ExportRow = Readonly<Record<string, unknown>>;

export interface ExportFile {
  readonly columns: readonly string[];
  /** The number of rows in each group. */
  readonly groups: readonly number[];
  readonly modifiedAt: number;
  /** Passes over the columns that the file lacks. A row is put together only when it is asked for. */
  read(group: number, columns: readonly string[]): Promise<(place: number) => ExportRow>;
  close(): Promise<void>;
}

/** The file itself is at fault, so a download of it is not worth keeping. */
export class BadExport extends Error {}

const MARK = 'PAR1';
/** Each is stored as a column of its own, and only repeats a figure as it was typed. */
const UNREAD_IN_NUTRIMENTS = ['value', 'unit', 'prepared_value', 'prepared_unit'];

function bufferOn(handle: FileHandle, byteLength: number): AsyncBuffer {
  return {
    byteLength,
    async slice(start: number, end: number = byteLength): Promise<ArrayBuffer> {
      const bytes = new Uint8Array(Math.min(end, byteLength) - start);
      await handle.read(bytes, 0, bytes.length, start);
      return bytes.buffer;
    },
  };
}

async function metadataOf(file: AsyncBuffer, name: string): Promise<FileMetaData> {
  const textAt = async (start: number): Promise<string> =>
    new TextDecoder().decode(await file.slice(start, start + MARK.length));
  if (file.byteLength === 0) throw new BadExport(`${name} is empty, so it is not a Parquet file.`);
  if ((await textAt(0)) !== MARK)
    throw new BadExport(`${name} is not a Parquet file. The export to use is the service's food.parquet.`);
  if (file.byteLength <= 2 * MARK.length || (await textAt(file.byteLength - MARK.length)) !== MARK)
    throw new BadExport(`${name} is cut short: it starts as Parquet, but its end is missing. Download it again.`);
  return parquetMetadataAsync(file).catch((error: Error) => {
    throw new BadExport(`${name} is damaged: its table of contents cannot be read (${error.message}).`);
  });
}

/** The table of contents, as if the file held nothing else. The export's lists over half a million pieces of columns. */
function narrowed(metadata: FileMetaData, wanted: readonly string[]): FileMetaData {
  const isRead = ([column = '', ...within]: readonly string[]): boolean =>
    wanted.includes(column) && !(column === 'nutriments' && UNREAD_IN_NUTRIMENTS.includes(within.at(-1) ?? ''));
  function elementsOf({ element, children }: SchemaTree): SchemaElement[] {
    const kept = children.filter(({ path }) => isRead(path));
    return [{ ...element, num_children: element.num_children && kept.length }, ...kept.flatMap(elementsOf)];
  }
  const row_groups = metadata.row_groups.map((group) => ({
    ...group,
    columns: group.columns.filter(({ meta_data }) => isRead(meta_data?.path_in_schema ?? [])),
  }));
  return { ...metadata, schema: elementsOf(parquetSchema(metadata)), row_groups };
}

async function readGroup(
  file: AsyncBuffer,
  whole: FileMetaData,
  group: number,
  columns: string[],
): ReturnType<ExportFile['read']> {
  // Given every group, the library would plan over them all at each call.
  const row_groups = whole.row_groups.slice(group, group + 1);
  const values = columns.map((): unknown[] => []);
  await parquetRead({
    file,
    compressors,
    columns,
    metadata: { ...whole, row_groups, num_rows: row_groups[0]?.num_rows ?? 0n },
    onChunk({ columnName, columnData, rowStart }): void {
      const column = values[columns.indexOf(columnName)] ?? [];
      for (let place = 0; place < columnData.length; place++) column[rowStart + place] = columnData[place];
    },
  });
  const blank = Object.fromEntries(columns.map((name) => [name, undefined as unknown]));
  return (place) => {
    // A copy has its shape from the start, which is several times quicker than adding each field.
    const row = { ...blank };
    for (const [at, name] of columns.entries()) row[name] = values[at]?.[place];
    return row;
  };
}

/** `name` is what messages call the file. Only the `wanted` columns can be read. */
export async function openExport(path: string, name: string, wanted: readonly string[]): Promise<ExportFile> {
  const handle = await open(path).catch(({ code }: NodeJS.ErrnoException) => {
    throw new Error(code === 'ENOENT' ? `There is no file ${name}.` : `Cannot read ${name} (${code}).`);
  });
  try {
    const stats = await handle.stat();
    if (!stats.isFile()) throw new Error(`${name} is not a file. --from takes the export's food.parquet.`);
    const file = bufferOn(handle, stats.size);
    const metadata = narrowed(await metadataOf(file, name), wanted);
    const columns = parquetSchema(metadata).children.map(({ element }) => element.name);
    return {
      columns,
      groups: metadata.row_groups.map(({ num_rows }) => Number(num_rows)),
      modifiedAt: stats.mtimeMs,
      read(group: number, names: readonly string[]): ReturnType<ExportFile['read']> {
        const present = names.filter((column) => columns.includes(column));
        return readGroup(file, metadata, group, present).catch((error: Error) => {
          throw new BadExport(`${name} is damaged: row group ${group + 1} cannot be read (${error.message}).`);
        });
      },
      close: () => handle.close(),
    };
  } catch (error) {
    await handle.close();
    throw error;
  }
}
