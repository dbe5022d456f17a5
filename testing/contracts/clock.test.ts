import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { systemClock } from '../../src/adapters/clock/system-clock';
import { manualClock } from '../../src/fakes/manual-clock';

const START = Date.UTC(2026, 0, 15, 23, 59, 59);

beforeEach(() => {
  vi.stubEnv('TZ', 'UTC');
  vi.useFakeTimers({ now: START });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

describe.each([
  ['systemClock', () => ({ ...systemClock(), advance: vi.advanceTimersByTime })],
  ['manualClock', () => manualClock(START)],
])('Clock contract: %s', (_, create) => {
  test('the day turns at midnight', () => {
    const clock = create();
    expect(clock.today()).toBe('2026-01-15');
    clock.advance(1000);
    expect([clock.today(), clock.now()]).toEqual(['2026-01-16', START + 1000]);
  });

  test('timers run in order when due, unless cancelled', () => {
    const clock = create();
    const ran = [];
    for (const delay of [30, 10, 99]) clock.after(delay, () => ran.push(clock.now() - START));
    clock.after(20, () => ran.push('cancelled'))();
    clock.advance(50);
    expect(ran).toEqual([10, 30]);
  });
});
