import { expect, test } from 'vitest';
import { unwrap } from '../../testing/samples';
import { assembly } from './assembly';
import { languageOf, optionsIn } from './configuration';

async function composeWith(query) {
  const released = [];
  const engine = () => ({ dispose: () => released.push('engine') });
  const toyEngine = () => ({});
  const muffled = (inner) => ({ ...inner });
  const car = (_engine, _colour) => ({ dispose: () => released.push('car') });
  const { build, choose, finish } = assembly(optionsIn(query, false));
  const chosen = await choose('engine', { real: async () => build(engine), toy: async () => build(toyEngine) });
  return { released, graph: finish({ car: build(car, build(muffled, chosen), 'red') }) };
}

test('the description is of the calls that were really made', async () => {
  expect(unwrap((await composeWith('?engine=toy')).graph).wiring).toEqual({
    parts: [
      { name: 'toyEngine', uses: [] },
      { name: 'muffled', uses: [0] },
      { name: 'car', uses: [1] },
    ],
    ports: { car: 2 },
    choices: [{ option: 'engine', chosen: 'toy', values: ['real', 'toy'] }],
  });
});

test('each part is released once, before the parts that it uses', async () => {
  const { graph, released } = await composeWith('');
  unwrap(graph).dispose();
  expect(released).toEqual(['car', 'engine']);
});

test('an unknown option fails with the valid values, and leaves nothing running', async () => {
  const { graph, released } = await composeWith('?engine=constructor');
  expect(graph).toEqual({ ok: false, problem: [{ option: 'engine', chosen: 'constructor', values: ['real', 'toy'] }] });
  expect(released).toEqual(['car', 'engine']);
});

test('an option that is spelled out wins over the demo and over development', () => {
  expect(Object.fromEntries(optionsIn('?Camera=+Browser&demo', false))).toMatchObject({
    camera: 'browser',
    network: 'fake',
    storage: 'fake',
  });
  expect(Object.fromEntries(optionsIn('?network=offline', true))).toEqual({ camera: 'fake', network: 'offline' });
});

test('a locale gives a two-letter language, or English', () => {
  expect(['pt-BR', 'de', 'fil-PH'].map(languageOf)).toEqual(['pt', 'de', 'en']);
});
