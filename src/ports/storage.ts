import type { Unsubscribe } from '../domain/listeners';
import type { Result } from '../domain/result';

/** `unreadable` means that a write was refused, because it would replace a record that could not be read. */
export type StorageProblem = 'blocked' | 'full' | 'failed' | 'unreadable';
export type Stored<Value = void> = Result<Value, StorageProblem>;

/** The keys that start with a prefix, or those between two bounds, both included. */
export type KeyRange = string | Bounds;
export type Bounds = readonly [lowest: string, highest: string];

/** In the order of their keys. */
export type Records = ReadonlyMap<string, unknown>;

/** A value of undefined removes the key. */
export type Change = readonly [key: string, value: unknown];

/** Hears how much of a long job is done, from 0 to 1. */
export type Progress = (share: number) => void;

export interface Storage {
  read(...ranges: KeyRange[]): Promise<Stored<Records>>;
  /**
   * Reads the ranges and makes the changes in one transaction: all or nothing, with no other writer between.
   * Resolves once it has committed. `decide` can be called again when the transaction is retried.
   */
  update(
    ranges: readonly KeyRange[],
    decide: (records: Records) => readonly Change[],
    onProgress?: Progress,
  ): Promise<Stored>;
  /** Hears of committed changes to keys with this prefix, from any tab. */
  onChange(prefix: string, listener: () => void): Unsubscribe;
  /** Asks that the data is not cleared when space is short or the site goes unvisited. */
  persist(): Promise<boolean>;
}

export function boundsOf(range: KeyRange): Bounds {
  return typeof range === 'string' ? [range, `${range}\uffff`] : range;
}

export function exactly(key: string): Bounds {
  return [key, key];
}

export function put(storage: Storage, key: string, value: unknown): Promise<Stored> {
  return storage.update([], () => [[key, value]]);
}

export function removeAll(storage: Storage, range: KeyRange): Promise<Stored> {
  return storage.update([range], (records) => [...records.keys()].map((key) => [key, undefined]));
}
