import type { Unsubscribe } from '../domain/listeners';
import type { Result } from '../domain/result';

export type StorageProblem = 'blocked' | 'full' | 'failed';
export type Stored<Value = void> = Result<Value, StorageProblem>;

/** The keys that start with a prefix, or with anything from one prefix to another. */
export type KeyRange = string | readonly [first: string, last: string];

/** In the order of their keys. */
export type Records = ReadonlyMap<string, unknown>;

/** A value of undefined removes the key. */
export type Change = readonly [key: string, value: unknown];

export interface Storage {
  read(...ranges: KeyRange[]): Promise<Stored<Records>>;
  /**
   * Reads the ranges and makes the changes in one transaction: all or nothing, with no other writer between.
   * Resolves once it has committed. `decide` can be called again when the transaction is retried.
   */
  update(ranges: readonly KeyRange[], decide: (records: Records) => readonly Change[]): Promise<Stored>;
  /** Hears of committed changes to keys with this prefix, from any tab. */
  onChange(prefix: string, listener: () => void): Unsubscribe;
  /** Asks that the data is not cleared when space is short or the site goes unvisited. */
  persist(): Promise<boolean>;
}

export function boundsOf(range: KeyRange): [lowest: string, highest: string] {
  const [first, last] = typeof range === 'string' ? [range, range] : range;
  return [first, `${last}\uffff`];
}
