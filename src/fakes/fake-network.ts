import type { RequestHandler } from 'msw';
import { listeners } from '../domain/listeners';
import { failure, success } from '../domain/result';
import { type Clock, wait } from '../ports/clock';
import { MAX_REPLY_BYTES, type Network, type Sent } from '../ports/network';
import type { Steerable } from '../ports/services/wiring';
import { dial } from './dial';

const SLOW_MS = 3000;

/** Runs msw handlers in the page, with no service worker, so that nothing can leave the device. */
export function fakeNetwork(clock: Clock, handlers?: RequestHandler[]): Network & Steerable {
  // msw is far larger than all the fakes together.
  const services = import('./fake-services').catch(() => undefined);
  const reconnects = listeners();
  const weather = dial('Network', ['Normal', 'Slow', 'Throttled', 'Offline'], () => {
    if (weather.position() !== 'Offline') reconnects.emit();
  });

  async function answer(url: string): Promise<Sent> {
    if (weather.position() === 'Offline') return failure({ reason: 'offline' });
    if (weather.position() === 'Throttled') return success({ status: 429, body: '<h1>Too many requests</h1>' });
    const response = await (await services)?.respond(url, handlers);
    if (!response || response.type === 'error') return failure({ reason: 'unreachable' });
    const body = await response.blob();
    if (body.size > MAX_REPLY_BYTES) return failure({ reason: 'too-large' });
    return success({ status: response.status, body: await body.text() });
  }

  return {
    async get(url: string, signal: AbortSignal): Promise<Sent> {
      if (weather.position() === 'Slow') await wait(clock, SLOW_MS, signal);
      const sent = await answer(url);
      return signal.aborted ? failure({ reason: 'cancelled' }) : sent;
    },
    onReconnect: reconnects.add,
    dials: [weather],
  };
}
