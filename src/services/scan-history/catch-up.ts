import type { CalorieProvider } from '../../ports/calorie-provider';
import { type Clock, wait } from '../../ports/clock';
import type { Network } from '../../ports/network';
import type { ScanHistory } from '../../ports/services/scan-history';

/** So that a long list does not reach the service in one burst. */
const PAUSE_BETWEEN_MS = 1000;

/** Looks up the codes that were scanned with no connection: at start-up, and whenever the network returns. */
export function catchUp(
  history: ScanHistory,
  calories: CalorieProvider,
  network: Network,
  clock: Clock,
): { dispose(): void } {
  let round = new AbortController();

  async function lookUpWaiting(signal: AbortSignal): Promise<void> {
    const scans = await history.recent();
    for (const { barcode } of scans.ok ? scans.value.filter((scan) => scan.waiting) : []) {
      let lookup = await calories.lookUp(barcode, { signal, priority: 'background' });
      while (lookup.kind === 'unavailable' && lookup.outage.retryAt !== undefined && !signal.aborted) {
        await wait(clock, lookup.outage.retryAt - clock.now(), signal);
        lookup = await calories.lookUp(barcode, { signal, priority: 'background' });
      }
      if (signal.aborted || lookup.outage?.reason === 'offline') return;
      if (lookup.kind !== 'unavailable') await history.settle(barcode, lookup);
      await wait(clock, PAUSE_BETWEEN_MS, signal);
    }
  }

  function startRound(): void {
    round.abort();
    round = new AbortController();
    void lookUpWaiting(round.signal);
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
