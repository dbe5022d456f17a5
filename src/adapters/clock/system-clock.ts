import { type Day, utcDayAt } from '../../domain/day';
import type { Unsubscribe } from '../../domain/listeners';
import type { Clock } from '../../ports/clock';

export function systemClock(): Clock {
  return {
    now: () => Date.now(),
    today(): Day {
      const now = new Date();
      return utcDayAt(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
    },
    hour: () => new Date().getHours(),
    after(milliseconds: number, action: () => void): Unsubscribe {
      const timer = setTimeout(action, milliseconds);
      return () => clearTimeout(timer);
    },
  };
}

/** Finer than the clock, and unmoved when it is set. */
export function stopwatch(): number {
  return performance.now();
}
