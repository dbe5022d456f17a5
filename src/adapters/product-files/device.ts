// The countries that have been downloaded. Each has one record, and each edition of it a range of keys for its files.
import * as v from 'valibot';
import { fromRecord, fromRecords, KEYS, type Schema, toRecord } from '../../domain/records';
import { type Change, exactly, type Records, type Storage } from '../../ports/storage';
import { recentFiles, rowIn, unpack } from './blocks';
import { type Edition, editionSchema } from './format';
import type { Table } from './table';

export interface Holding {
  /** The edition that answers. */
  readonly whole?: Edition;
  /** One that is on its way. It is `whole` again when that has proved damaged. */
  readonly partial?: Edition;
}

const holdingSchema: Schema<Holding> = v.object({
  whole: v.optional(editionSchema),
  partial: v.optional(editionSchema),
});

export function holdingKey(id: string): string {
  return KEYS.countries + id;
}

export function holdingIn(records: Records, id: string): Holding {
  return fromRecord(holdingSchema, records.get(holdingKey(id))) ?? {};
}

export function holdingChange(id: string, holding: Holding): Change {
  return [holdingKey(id), holding.whole || holding.partial ? toRecord(holding) : undefined];
}

export function countryPrefix(id: string): string {
  return `${KEYS.countryFiles}${id}/`;
}

export function editionPrefix({ id, list }: Edition): string {
  return `${countryPrefix(id)}${list}/`;
}

export interface Device {
  holdings(): Promise<readonly Holding[]>;
  /** The newest first. */
  editions(): Promise<Edition[]>;
  read(edition: Edition, name: string): Promise<unknown>;
  /** A file that proves damaged is noted, so that Settings offers to download it again. */
  rowIn(edition: Edition, barcode: number): ReturnType<typeof rowIn>;
  noteDamage(edition: Edition): Promise<unknown>;
}

export function deviceOn(storage: Storage): Device {
  const recent = recentFiles();

  async function holdings(): Promise<readonly Holding[]> {
    const records = await storage.read(KEYS.countries);
    return records.ok ? fromRecords(holdingSchema, records.value).items : [];
  }

  async function read(edition: Edition, name: string): Promise<unknown> {
    const key = editionPrefix(edition) + name;
    const records = await storage.read(exactly(key));
    return records.ok ? records.value.get(key) : undefined;
  }

  function noteDamage({ id, list }: Edition): Promise<unknown> {
    return storage.update([exactly(holdingKey(id))], (records) => {
      const { whole, partial } = holdingIn(records, id);
      return whole?.list === list && !partial ? [holdingChange(id, { whole, partial: whole })] : [];
    });
  }

  return {
    holdings,
    read,
    noteDamage,
    editions: async () =>
      (await holdings())
        .flatMap(({ whole }) => whole ?? [])
        .sort((one, other) => other.exportedOn.localeCompare(one.exportedOn)),

    async rowIn(edition: Edition, barcode: number): ReturnType<typeof rowIn> {
      const open = async (name: string): Promise<Table | undefined> => unpack(name, await read(edition, name));
      const row = await rowIn(edition.list, (name) => recent(name, open), barcode);
      if (!row.ok) await noteDamage(edition);
      return row;
    },
  };
}
