import type { Clock } from '../../ports/clock';
import type { Network, Sent } from '../../ports/network';
import { holdBack } from './hold-back';

const MINUTE_MS = 60_000;

/** Sends at most `perMinute` requests in any minute. */
export function paced(network: Network, clock: Clock, perMinute: number): Network {
  let sentAt: number[] = [];

  function freeAt(): number {
    const now = clock.now();
    // A time in the future means that the clock was put back.
    sentAt = sentAt.filter((time) => time <= now && time > now - MINUTE_MS);
    return (sentAt.at(-perMinute) ?? Number.NEGATIVE_INFINITY) + MINUTE_MS;
  }

  async function send(url: string, signal: AbortSignal): Promise<Sent> {
    sentAt.push(clock.now());
    const sent = await network.get(url, signal);
    // That request never left the device.
    if (!sent.ok && sent.problem.reason === 'offline') sentAt.pop();
    return sent;
  }

  return {
    get: (url: string, signal: AbortSignal) => holdBack(clock, freeAt, signal, () => send(url, signal)),
    onReconnect: network.onReconnect,
  };
}
