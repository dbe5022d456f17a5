import type { Barcode } from '../domain/barcode';
import type { Lookup } from '../domain/lookup';
import type { Priority } from './network';

export interface LookupOptions {
  /** Once it aborts, the answer may be an outage with the reason `cancelled`. */
  readonly signal: AbortSignal;
  /** Takes an older or partial answer to show while a better one is on its way. */
  readonly onEarlyAnswer?: (lookup: Lookup) => void;
  /** Whether the caller has figures to show by now, so that no source need stand in for one that is slow or down. */
  readonly hasFigures?: () => boolean;
  /** `live` unless given. A provider hands it on to the network. */
  readonly priority?: Priority;
}

export interface CalorieProvider {
  /** Never rejects. */
  lookUp(barcode: Barcode, options: LookupOptions): Promise<Lookup>;
}
