import { HttpResponse, http } from 'msw';
import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { fetchNetwork, TIME_LIMIT_MS } from '../../src/adapters/network/fetch-network';
import { fakeNetwork } from '../../src/fakes/fake-network';
import { manualClock } from '../../src/fakes/manual-clock';
import { offlineNetwork } from '../../src/fakes/offline-network';
import { MAX_REPLY_BYTES } from '../../src/ports/network';
import { live } from '../samples';

const newUrl = () => `https://service.example/${crypto.randomUUID()}`;

async function real(url, answer) {
  await commands.answer(url, answer);
  return fetchNetwork(manualClock());
}

async function fake(url, { status, body, bytes, never }) {
  return fakeNetwork(manualClock(), [
    http.get(url, () => (never ? HttpResponse.error() : new HttpResponse(body ?? 'x'.repeat(bytes), { status }))),
  ]);
}

describe.each([
  ['fetchNetwork', real],
  ['fakeNetwork', fake],
])('Network contract: %s', (_, answering) => {
  async function get(answer, signal = live().signal) {
    const url = newUrl();
    return (await answering(url, answer)).get(url, signal);
  }

  test.each([200, 404, 503])('hands over a %d with its body', async (status) => {
    expect(await get({ status, body: 'Pâte 🍫' })).toEqual({ ok: true, value: { status, body: 'Pâte 🍫' } });
  });

  test('takes a reply at the limit, and refuses one past it', async () => {
    expect((await get({ bytes: MAX_REPLY_BYTES })).value.body).toHaveLength(MAX_REPLY_BYTES);
    expect(await get({ bytes: MAX_REPLY_BYTES + 1 })).toEqual({ ok: false, problem: { reason: 'too-large' } });
  });

  test('does not claim to be offline when a request gets no reply', async () => {
    expect(await get({ never: 'refused' })).toEqual({ ok: false, problem: { reason: 'unreachable' } });
  });

  test('can be cancelled', async () => {
    expect(await get({ body: 'late' }, AbortSignal.abort())).toEqual({ ok: false, problem: { reason: 'cancelled' } });
  });
});

test('fetchNetwork gives up at its time limit', async () => {
  const [url, clock] = [newUrl(), manualClock()];
  await commands.answer(url, { never: 'silent' });
  const sent = fetchNetwork(clock).get(url, live().signal);
  clock.advance(TIME_LIMIT_MS);
  expect(await sent).toEqual({ ok: false, problem: { reason: 'timed-out' } });
});

test('fetchNetwork can be cancelled while it waits', async () => {
  const [url, request] = [newUrl(), new AbortController()];
  await commands.answer(url, { never: 'silent' });
  const sent = fetchNetwork(manualClock()).get(url, request.signal);
  request.abort();
  expect(await sent).toEqual({ ok: false, problem: { reason: 'cancelled' } });
});

test('offlineNetwork always fails, as offline', async () => {
  expect(await offlineNetwork().get(newUrl(), live().signal)).toEqual({ ok: false, problem: { reason: 'offline' } });
});
