// biome-ignore-all lint/style/noRestrictedGlobals: Date does calendar arithmetic here, and never reads the time.

/** A calendar day, `2026-12-21`. It has no time zone, so an entry stays on its day wherever its owner travels. */
export type Day = string & { readonly brand: 'Day' };

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** Midnight UTC of that day, for arithmetic and for formatting in UTC. */
export function utcTimeOf(day: Day): number {
  return Date.parse(day);
}

export function utcTimeText(time: number): string {
  return new Date(time).toISOString();
}

export function utcDayAt(time: number): Day {
  return utcTimeText(time).slice(0, 10) as Day;
}

export function toDay(text: string): Day | undefined {
  const time = /^(19|2\d)\d\d-\d\d-\d\d$/.test(text) ? Date.parse(text) : Number.NaN;
  return !Number.isNaN(time) && utcDayAt(time) === text ? (text as Day) : undefined;
}

export function addDays(day: Day, days: number): Day {
  return utcDayAt(utcTimeOf(day) + days * DAY_MS);
}

/** Oldest first, ending with `last`. */
export function daysUpTo(last: Day, count: number): Day[] {
  return Array.from({ length: count }, (_, index) => addDays(last, index + 1 - count));
}
