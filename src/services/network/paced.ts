import type { Clock } from '../../ports/clock';
import type { Network, Priority, Sent } from '../../ports/network';
import { holdBack } from './hold-back';

const MINUTE_MS = 60_000;
/** The rest of the allowance is kept for the snack in the user's hand. */
const BACKGROUND_SHARE = 0.6;

/** Sends at most `perMinute` requests in any minute. */
export function paced(network: Network, clock: Clock, perMinute: number): Network {
  let sentAt: number[] = [];

  function freeAt(priority: Priority): number {
    const allowance = priority === 'live' ? perMinute : Math.ceil(perMinute * BACKGROUND_SHARE);
    const now = clock.now();
    // A time in the future means that the clock was put back.
    sentAt = sentAt.filter((time) => time <= now && time > now - MINUTE_MS);
    return (sentAt.at(-allowance) ?? Number.NEGATIVE_INFINITY) + MINUTE_MS;
  }

  async function send(url: string, signal: AbortSignal, priority: Priority): Promise<Sent> {
    sentAt.push(clock.now());
    const sent = await network.get(url, signal, priority);
    // That request never left the device.
    if (!sent.ok && sent.problem.reason === 'offline') sentAt.pop();
    return sent;
  }

  return {
    get: (url: string, signal: AbortSignal, priority: Priority = 'live') =>
      holdBack(
        clock,
        () => freeAt(priority),
        signal,
        () => send(url, signal, priority),
      ),
    onReconnect: network.onReconnect,
  };
}
