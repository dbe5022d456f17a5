import { utcDayAt } from '../domain/day';
import type { Unsubscribe } from '../domain/listeners';
import type { Clock } from '../ports/clock';

/** Time passes only when it is told to, and its time zone is UTC. */
export function manualClock(
  start: number = Date.UTC(2026, 0, 15, 12),
): Clock & { advance(milliseconds: number): void } {
  const timers = new Set<{ at: number; action: () => void }>();
  let now = start;

  return {
    now: () => now,
    today: () => utcDayAt(now),
    dayAt: utcDayAt,
    hour: () => new Date(now).getUTCHours(),

    after(milliseconds: number, action: () => void): Unsubscribe {
      const timer = { at: now + Math.max(0, milliseconds), action };
      timers.add(timer);
      return () => void timers.delete(timer);
    },

    advance(milliseconds: number): void {
      const end = now + milliseconds;
      for (;;) {
        const [next] = [...timers].sort((one, other) => one.at - other.at);
        if (!next || next.at > end) break;
        timers.delete(next);
        now = next.at;
        next.action();
      }
      now = end;
    },
  };
}
