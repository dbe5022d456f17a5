import { expect, test } from 'vitest';
import { live } from '../../../testing/samples';
import { MOST_STEPS, traceLog } from './trace-log';
import { tracers } from './traced-ports';

const URL_WITH_KEY = 'https://service.example/search?api_key=secret';
const reply = Promise.resolve({ ok: true, value: { status: 200, body: 'secret' } });

test('with nobody listening, a call is handed straight on and leaves no record', async () => {
  const log = traceLog(Date.now);
  expect(
    tracers(log)
      .network({ get: () => reply })
      .get(URL_WITH_KEY, live().signal),
  ).toBe(reply);
  await reply;
  expect(log.steps()).toEqual([]);
});

test('the trace is bounded, and free of keys', async () => {
  const log = traceLog(Date.now);
  const network = tracers(log).network({ get: () => reply });
  log.onChange(() => undefined);
  for (let count = 0; count < MOST_STEPS + 5; count++) await network.get(URL_WITH_KEY, live().signal);
  expect(log.steps()).toHaveLength(MOST_STEPS);
  expect(log.steps()[0].what).toBe('request service.example/search: 200');
  expect(JSON.stringify(log.steps())).not.toContain('secret');
});
