import type { Barcode } from '../../domain/barcode';
import type { Unsubscribe } from '../../domain/listeners';
import type { Product } from '../../domain/product';
import type { Readable } from '../../domain/records';
import type { Stored } from '../storage';

/** Products whose figures the user typed in from the label. */
export interface OwnProducts {
  find(barcode: Barcode): Promise<Stored<Readable<Product>>>;
  all(): Promise<Stored<Readable<Product>>>;
  save(product: Product): Promise<Stored>;
  remove(barcode: Barcode): Promise<Stored>;
  onChange(listener: () => void): Unsubscribe;
}
