import type { Outage } from '../../domain/lookup';
import type { Product } from '../../domain/product';
import type { Result } from '../../domain/result';

export interface ProductSearch {
  search(words: string, signal: AbortSignal): Promise<Result<readonly Product[], Outage>>;
}
