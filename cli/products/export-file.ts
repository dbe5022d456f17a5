// The export as a Parquet file, read one group of rows at a time.
import { type FileHandle, open } from 'node:fs/promises';
import {
  type AsyncBuffer,
  type FileMetaData,
  parquetMetadataAsync,
  parquetReadObjects,
  parquetSchema,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';

export type ExportRow = Readonly<Record<string, unknown>>;

export interface ExportFile {
  readonly columns: readonly string[];
  /** The number of rows in each group. */
  readonly groups: readonly number[];
  readonly modifiedAt: number;
  /** Passes over the columns that the file lacks. */
  read(group: number, columns: readonly string[]): Promise<ExportRow[]>;
  close(): Promise<void>;
}

/** The file itself is at fault, so a download of it is not worth keeping. */
export class BadExport extends Error {}

const MARK = 'PAR1';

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

/** `name` is what messages call the file. Only the `wanted` columns can be read. */
export async function openExport(path: string, name: string, wanted: readonly string[]): Promise<ExportFile> {
  const handle = await open(path).catch(({ code }: NodeJS.ErrnoException) => {
    throw new Error(code === 'ENOENT' ? `There is no file ${name}.` : `Cannot read ${name} (${code}).`);
  });
  try {
    const stats = await handle.stat();
    if (!stats.isFile()) throw new Error(`${name} is not a file. --from takes the export's food.parquet.`);
    const file = bufferOn(handle, stats.size);
    const metadata = await metadataOf(file, name);
    // The whole export describes over half a million pieces of columns, and most are of no use here.
    for (const group of metadata.row_groups)
      group.columns = group.columns.filter(({ meta_data }) => wanted.includes(meta_data?.path_in_schema[0] ?? ''));
    const columns = parquetSchema(metadata).children.map(({ element }) => element.name);
    return {
      columns,
      groups: metadata.row_groups.map(({ num_rows }) => Number(num_rows)),
      modifiedAt: stats.mtimeMs,
      read(group: number, names: readonly string[]): Promise<ExportRow[]> {
        // Given every group, the library would plan over them all at each call.
        const row_groups = metadata.row_groups.slice(group, group + 1);
        return parquetReadObjects({
          file,
          compressors,
          metadata: { ...metadata, row_groups, num_rows: row_groups[0]?.num_rows ?? 0n },
          columns: names.filter((column) => columns.includes(column)),
        }).catch((error: Error) => {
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
