export interface RecentFood {
  readonly id: string;
  readonly openedAt: number;
}

const MOST_KEPT = 12;

/** Newest first. */
export function withOpened(recent: readonly RecentFood[] | undefined, id: string, openedAt: number): RecentFood[] {
  return [{ id, openedAt }, ...(recent ?? []).filter((other) => other.id !== id)].slice(0, MOST_KEPT);
}
