import { type Day, utcDayAt } from '../../domain/day';
import type { Unsubscribe } from '../../domain/listeners';
import type { Clock } from '../../ports/clock';

function dayAt(time: number): Day {
  const local = new Date(time);
  return utcDayAt(Date.UTC(local.getFullYear(), local.getMonth(), local.getDate()));
}

export function systemClock(): Clock {
  return {
    now: () => Date.now(),
    today: () => dayAt(Date.now()),
    dayAt,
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
