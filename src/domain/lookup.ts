import type { Barcode } from './barcode';
import type { Day } from './day';
import { hasCalories, type Product } from './product';

/** After this long with no answer, a service counts as slow. */
export const SLOW_AFTER_MS = 3000;

export type OutageReason =
  | 'offline'
  /** No reply came. A refusal without CORS headers looks the same as a dead connection. */
  | 'unreachable'
  | 'timed-out'
  | 'throttled'
  /** The app itself did not send the request, to stay within the service's limits. */
  | 'held-back'
  | 'server-error'
  | 'refused'
  | 'malformed'
  | 'too-large'
  | 'cancelled';

/** Why a service gave no answer. It says nothing about the product. */
export interface Outage {
  readonly service: string;
  readonly reason: OutageReason;
  readonly retryAt?: number;
}

type Answer =
  | {
      readonly kind: 'found' | 'no-calories';
      readonly product: Product;
      /** When this was fetched, if it is a saved copy that is no longer fresh. */
      readonly savedAt?: number;
      readonly outage?: Outage;
    }
  /** With an outage, a further source could not be asked, so the answer is not final. */
  | { readonly kind: 'not-found'; readonly outage?: Outage }
  | { readonly kind: 'not-food'; readonly outage?: undefined }
  | { readonly kind: 'unavailable'; readonly outage: Outage };

export type Lookup = Answer & {
  /** The figures are a second source's. The first, which knows more of allergens, has not been heard. */
  readonly isHalf?: boolean;
  /** The product is as the service's export of this day had it. */
  readonly exportedOn?: Day;
  /** The service itself no longer has the code. */
  readonly isGone?: boolean;
  /** The user has figures of their own for this code, but they could not be read. */
  readonly ownAreDamaged?: boolean;
  /** No source knows the code. These are the user's figures for this other label, which is probably of the same item. */
  readonly sameItemAs?: Barcode;
};

export function lookupOf(product: Product): Extract<Answer, { product: Product }> {
  return { kind: hasCalories(product) ? 'found' : 'no-calories', product };
}

/** Whether it is worth asking again as soon as the service can be reached. */
export function isUnfinished(lookup: Lookup): boolean {
  const isOldAndEmpty = lookup.kind === 'no-calories' && lookup.exportedOn && lookup.outage;
  return lookup.kind === 'unavailable' || Boolean(lookup.isHalf || isOldAndEmpty);
}

export function productOf(lookup: Lookup | undefined): Product | undefined {
  return lookup && 'product' in lookup ? lookup.product : undefined;
}
