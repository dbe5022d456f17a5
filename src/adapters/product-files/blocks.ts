// From a list of blocks and a barcode to a row, wherever the files are kept.
import { failure, type Result, success } from '../../domain/result';
import { fileNameFor } from './format';
import { type Cells, readTable, type Table } from './table';

export type Bytes = Uint8Array<ArrayBuffer>;

/** Undefined for a file that is missing or damaged. */
export type OpenFile = (name: string) => Promise<Table | undefined>;

/** Each takes up to 200 kB. Typing in Search comes back to the same few again and again. */
const MOST_OPEN = 48;

/** Undefined unless these are the very bytes that the name stands for. */
export async function unpack(name: string, bytes: unknown): Promise<Table | undefined> {
  if (!(bytes instanceof Uint8Array)) return undefined;
  try {
    // A page that is not secure has no digests, and relies on gzip's own checksum.
    const digest = await crypto.subtle?.digest('SHA-256', bytes as Bytes);
    if (digest && fileNameFor(new Uint8Array(digest)) !== name) return undefined;
    const text = new Response(bytes as Bytes).body?.pipeThrough(new DecompressionStream('gzip'));
    return readTable(await new Response(text).text());
  } catch {
    return undefined;
  }
}

/** Keeps the files that were last used open. A failure is not remembered. */
export function recentFiles(): (name: string, open: OpenFile) => Promise<Table | undefined> {
  const recent = new Map<string, Promise<Table | undefined>>();
  return async (name, open) => {
    const opening = recent.get(name) ?? open(name);
    recent.delete(name);
    recent.set(name, opening);
    for (const oldest of [...recent.keys()].slice(0, -MOST_OPEN)) recent.delete(oldest);
    const table = await opening;
    if (!table) recent.delete(name);
    return table;
  };
}

/** A success with no value says that the files lack the code. */
export async function rowIn(
  list: string,
  open: OpenFile,
  barcode: number,
): Promise<Result<Cells | undefined, 'unreadable'>> {
  const blocks = await open(list);
  if (!blocks) return failure('unreadable');
  const blockPlace = blocks.barcodes.findLastIndex((first) => first <= barcode);
  if (blockPlace < 0) return success(undefined);
  const block = await open(String(blocks.cellsAt(blockPlace).file));
  if (!block) return failure('unreadable');
  const place = block.barcodes.indexOf(barcode);
  return success(place < 0 ? undefined : block.cellsAt(place));
}
