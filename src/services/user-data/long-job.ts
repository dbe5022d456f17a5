import type { Clock } from '../../ports/clock';
import type { ImportOptions } from '../../ports/services/user-data';

const WORK_MS = 20;
const BATCH = 200;

/** Lets the page respond, and reports the share that is done. Resolves to false once the job is no longer wanted. */
export type Pause = (share: number) => Promise<boolean>;

export function pauses(clock: Clock, { onProgress, signal }: ImportOptions): Pause {
  let lastAt = clock.now();
  return async (share: number): Promise<boolean> => {
    if (Math.abs(clock.now() - lastAt) >= WORK_MS) {
      onProgress?.(share);
      await new Promise<void>((resolve) => clock.after(0, resolve));
      lastAt = clock.now();
    }
    return !signal?.aborted;
  };
}

export async function eachOf<Item>(
  items: readonly Item[],
  pause: Pause,
  work: (item: Item, place: number) => void,
): Promise<void> {
  for (const [place, item] of items.entries()) {
    if (place % BATCH === 0 && !(await pause(place / items.length))) return;
    work(item, place);
  }
}
