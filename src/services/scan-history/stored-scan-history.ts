import type { Barcode } from '../../domain/barcode';
import { isUnfinished, type Lookup, productOf } from '../../domain/lookup';
import { fromRecord, KEYS, type Scan, toRecord } from '../../domain/records';
import { mapResult } from '../../domain/result';
import type { Clock } from '../../ports/clock';
import type { ScanHistory } from '../../ports/services/scan-history';
import type { Records, Storage, Stored } from '../../ports/storage';
import { historySchema } from '../record-shapes';

export const MOST_RECENT = 30;
const MOST_WAITING = 200;

function scansIn(records: Records): readonly Scan[] {
  return fromRecord(historySchema, records.get(KEYS.history)) ?? [];
}

function answered(scan: Omit<Scan, 'waiting'>, lookup: Lookup): Scan {
  return { ...scan, name: productOf(lookup)?.name ?? scan.name, waiting: isUnfinished(lookup) };
}

export function storedScanHistory(storage: Storage, clock: Clock): ScanHistory {
  function change(edit: (scans: readonly Scan[]) => readonly Scan[]): Promise<Stored> {
    return storage.update([KEYS.history], (records) => [[KEYS.history, toRecord(edit(scansIn(records)))]]);
  }

  return {
    recent: async () => mapResult(await storage.read(KEYS.history), scansIn),

    record: (barcode: Barcode, lookup: Lookup) =>
      change((scans) => {
        const scan = answered(
          { ...scans.find((one) => one.barcode === barcode), barcode, scannedAt: clock.now() },
          lookup,
        );
        const all = [scan, ...scans.filter((one) => one.barcode !== barcode)];
        return all.filter((one, place) => place < (one.waiting ? MOST_WAITING : MOST_RECENT));
      }),

    settle: (barcode: Barcode, lookup: Lookup) =>
      change((scans) => scans.map((scan) => (scan.barcode === barcode ? answered(scan, lookup) : scan))),

    onChange: (listener: () => void) => storage.onChange(KEYS.history, listener),
  };
}
