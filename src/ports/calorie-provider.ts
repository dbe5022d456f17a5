import type { Barcode } from '../domain/barcode';
import type { Lookup } from '../domain/lookup';
import type { Priority } from './network';

export interface LookupOptions {
  /** Once it aborts, the answer may be an outage with the reason `cancelled`. */
  readonly signal: AbortSignal;
  /** Takes an older answer to show while a new one is on its way. */
  readonly onEarlyAnswer?: (lookup: Lookup) => void;
  /** `live` unless given. A provider hands it on to the network. */
  readonly priority?: Priority;
}

export interface CalorieProvider {
  /** Never rejects. */
  lookUp(barcode: Barcode, options: LookupOptions): Promise<Lookup>;
}
