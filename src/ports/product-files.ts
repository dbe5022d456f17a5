import type { Barcode } from '../domain/barcode';
import type { Day } from '../domain/day';
import type { Unsubscribe } from '../domain/listeners';
import type { Product } from '../domain/product';
import type { Result } from '../domain/result';

export const MOST_FOUND = 20;

export interface FiledProduct {
  readonly product: Product;
  readonly exportedOn: Day;
}

export interface Country {
  readonly id: string;
  /** As `Intl.DisplayNames` takes it, if the country has such a code. */
  readonly region?: string;
  /** The size of its download. */
  readonly bytes: number;
  /** These two are of the copy on the device, when that is whole. */
  readonly products: number;
  readonly exportedOn: Day;
  /** `partial` does not answer yet. `outdated` does, and `damaged` does where it can. */
  readonly state: 'absent' | 'partial' | 'ready' | 'outdated' | 'damaged';
  /** From 0 to 1, while it downloads. */
  readonly progress?: number;
}

export type CountryProblem = 'cancelled' | 'broke-off' | 'damaged' | 'disk-full' | 'no-storage';

/** A copy of the service's products that the site serves, and that a device can keep by country. No method rejects. */
export interface ProductFiles {
  /** From a downloaded country, or else from the site. Undefined also when neither can be read. */
  find(barcode: Barcode): Promise<FiledProduct | undefined>;
  /** The commonest in the downloaded countries. With no words it finds none, and gets ready for the first. */
  search(words: string, signal: AbortSignal): Promise<readonly Product[]>;
  /** Those on the device, and those that the site was last known to offer. It never waits for the network. */
  countries(): Promise<readonly Country[]>;
  /** Asks the site what it offers. */
  refresh(): Promise<void>;
  /** Also resumes, updates and mends. An older copy answers until the new one is whole. */
  download(id: string): Promise<Result<void, CountryProblem>>;
  /** Keeps what has arrived. */
  pause(id: string): void;
  remove(id: string): Promise<Result<void, 'no-storage'>>;
  /** Hears of any change in what `countries` gives. */
  onChange(listener: () => void): Unsubscribe;
}
