import { expect, test } from 'vitest';
import { live } from '../../../testing/samples';
import { manualClock } from '../../fakes/manual-clock';
import { backingOff } from './backing-off';
import { paced } from './paced';

function setUp(wrap) {
  const clock = manualClock(0);
  const service = { status: 200, askedAt: [] };
  async function get() {
    service.askedAt.push(clock.now());
    return { ok: true, value: { status: service.status, body: '' } };
  }
  const network = wrap({ get }, clock);
  return { clock, service, ask: (signal = live().signal) => network.get('https://service.example/', signal) };
}

test('pacing refuses what would pass the limit, and says when to come back', async () => {
  const { clock, service, ask } = setUp((network, time) => paced(network, time, 3));
  const answers = await Promise.all([ask(), ask(), ask(), ask()]);
  expect(answers[3]).toEqual({ ok: false, problem: { reason: 'held-back', retryAt: 60_000 } });
  clock.advance(58_000);
  const waiting = ask();
  clock.advance(2000);
  expect((await waiting).ok).toBe(true);
  expect(service.askedAt).toEqual([0, 0, 0, 60_000]);
});

test('a throttled service is left alone for twice as long each time, until it answers', async () => {
  const { clock, service, ask } = setUp(backingOff);
  service.status = 429;
  for (const pause of [0, 1000, 2000, 4000]) {
    const answer = ask();
    clock.advance(pause);
    await answer;
  }
  expect(await ask()).toEqual({ ok: false, problem: { reason: 'held-back', retryAt: 15_000 } });
  service.status = 404;
  clock.advance(8000);
  await ask();
  await ask();
  expect(service.askedAt).toEqual([0, 1000, 3000, 7000, 15_000, 15_000]);
});

test('a request that is cancelled while it waits is never sent', async () => {
  const { service, ask } = setUp(backingOff);
  service.status = 503;
  await ask();
  const request = new AbortController();
  const waiting = ask(request.signal);
  request.abort();
  expect(await waiting).toEqual({ ok: false, problem: { reason: 'cancelled' } });
  expect(service.askedAt).toEqual([0]);
});
