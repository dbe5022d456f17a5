import type { Day } from '../domain/day';
import type { Unsubscribe } from '../domain/listeners';

export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  /** In the user's time zone. */
  today(): Day;
  /** The day of that moment, in the user's time zone. */
  dayAt?(time: number): Day;
  /** From 0 to 23, in the user's time zone. */
  hour?(): number;
  after(milliseconds: number, action: () => void): Unsubscribe;
}

/** Resolves after the time, or as soon as the signal aborts. */
export function wait(clock: Clock, milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    const finish = (): void => {
      cancel();
      signal.removeEventListener('abort', finish);
      resolve();
    };
    const cancel = clock.after(milliseconds, finish);
    signal.addEventListener('abort', finish);
  });
}
