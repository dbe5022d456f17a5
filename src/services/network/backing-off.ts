import type { Clock } from '../../ports/clock';
import type { Network, Priority, Sent } from '../../ports/network';
import { holdBack } from './hold-back';

const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 30_000;

/**
 * A throttled reply without CORS headers reaches a page as no reply at all, so that counts too. A request that timed out
 * does not: it has been pause enough, and the next snack should not wait for it.
 */
function showsStrain(sent: Sent): boolean {
  if (sent.ok) return sent.value.status === 429 || sent.value.status >= 500;
  return sent.problem.reason === 'unreachable';
}

/** Leaves a service alone for twice as long each time it shows strain. One of these serves one service. */
export function backingOff(network: Network, clock: Clock): Network {
  let pause = 0;
  let strainedAt = 0;
  // The minimum guards against a clock that was put back.
  const freeAt = (): number => {
    strainedAt = Math.min(strainedAt, clock.now());
    return strainedAt + pause;
  };

  async function send(url: string, signal: AbortSignal, priority?: Priority): Promise<Sent> {
    const sent = await network.get(url, signal, priority);
    if (showsStrain(sent)) {
      pause = Math.min(pause * 2 || FIRST_PAUSE_MS, LONGEST_PAUSE_MS);
      strainedAt = clock.now();
    } else if (sent.ok) {
      pause = 0;
    }
    return sent;
  }

  return {
    get: (url: string, signal: AbortSignal, priority?: Priority) =>
      holdBack(clock, freeAt, signal, () => send(url, signal, priority)),
    onReconnect: network.onReconnect,
  };
}
