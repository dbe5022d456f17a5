import { isUnfinished } from '../../domain/lookup';
import type { CalorieProvider } from '../../ports/calorie-provider';
import { type Clock, wait } from '../../ports/clock';
import type { Network } from '../../ports/network';
import type { ScanHistory } from '../../ports/services/scan-history';

/** So that a long list does not reach the service in one burst. */
const PAUSE_BETWEEN_MS = 1000;
const PAUSE_BETWEEN_ROUNDS_MS = 60_000;
const LONGEST_PAUSE_MS = 16 * PAUSE_BETWEEN_ROUNDS_MS;

/** Looks up the codes that got no whole answer: at start-up, when the network returns, and now and then. */
export function catchUp(
  history: ScanHistory,
  calories: CalorieProvider,
  network: Network,
  clock: Clock,
): { dispose(): void } {
  let round = new AbortController();

  /** False when a code is left waiting. */
  async function lookUpWaiting(signal: AbortSignal): Promise<boolean> {
    const scans = await history.recent();
    let isDone = true;
    for (const { barcode } of scans.ok ? scans.value.filter((scan) => scan.waiting) : []) {
      let lookup = await calories.lookUp(barcode, { signal, priority: 'background' });
      while (lookup.kind === 'unavailable' && lookup.outage.retryAt !== undefined && !signal.aborted) {
        await wait(clock, lookup.outage.retryAt - clock.now(), signal);
        lookup = await calories.lookUp(barcode, { signal, priority: 'background' });
      }
      if (signal.aborted || lookup.outage?.reason === 'offline') return false;
      if (isUnfinished(lookup)) isDone = false;
      else await history.settle(barcode, lookup);
      await wait(clock, PAUSE_BETWEEN_MS, signal);
    }
    return isDone;
  }

  /** No event tells that a service is back, so this keeps asking, less often the longer it is down. */
  async function keepLookingUp(signal: AbortSignal): Promise<void> {
    let pause = PAUSE_BETWEEN_ROUNDS_MS;
    while (!signal.aborted) {
      pause = (await lookUpWaiting(signal)) ? PAUSE_BETWEEN_ROUNDS_MS : Math.min(2 * pause, LONGEST_PAUSE_MS);
      await wait(clock, pause, signal);
    }
  }

  function startRound(): void {
    round.abort();
    round = new AbortController();
    void keepLookingUp(round.signal);
  }

  const unsubscribe = network.onReconnect(startRound);
  startRound();
  return {
    dispose(): void {
      unsubscribe();
      round.abort();
    },
  };
}
