import type { Barcode } from '../../domain/barcode';
import type { Unsubscribe } from '../../domain/listeners';
import type { Lookup } from '../../domain/lookup';
import type { Scan } from '../../domain/records';
import type { Stored } from '../storage';

export interface ScanHistory {
  /** Newest first. */
  recent(): Promise<Stored<readonly Scan[]>>;
  /** Puts a code at the top. */
  record(barcode: Barcode, lookup: Lookup): Promise<Stored>;
  /** Gives a waiting code its answer, and leaves it where it is. */
  settle(barcode: Barcode, lookup: Lookup): Promise<Stored>;
  onChange(listener: () => void): Unsubscribe;
}
