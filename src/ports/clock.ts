import type { Day } from '../domain/day';
import type { Unsubscribe } from '../domain/listeners';

export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  /** In the user's time zone. */
  today(): Day;
  after(milliseconds: number, action: () => void): Unsubscribe;
}
