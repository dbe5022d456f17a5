import { failure } from '../../domain/result';
import { type Clock, wait } from '../../ports/clock';
import type { Sent } from '../../ports/network';

/** A longer wait is handed back to the caller, who can say why and count down. */
const LONGEST_SILENT_WAIT_MS = 5000;

/** Sends once the time that `freeAt` gives has come. It is asked again after a wait, as others may have gone first. */
export async function holdBack(
  clock: Clock,
  freeAt: () => number,
  signal: AbortSignal,
  send: () => Promise<Sent>,
): Promise<Sent> {
  while (!signal.aborted) {
    const retryAt = freeAt();
    const delay = retryAt - clock.now();
    if (delay <= 0) return send();
    if (delay > LONGEST_SILENT_WAIT_MS) return failure({ reason: 'held-back', retryAt });
    await wait(clock, delay, signal);
  }
  return failure({ reason: 'cancelled' });
}
