import { expect, test } from 'vitest';
import { unwrap } from '../../testing/samples';
import { choicesIn, databaseFor, languageOf } from './configuration';
import { dispose } from './graph';

const choices = (query, isDevelopment = false) => unwrap(choicesIn(query, isDevelopment));

test('an option that is spelled out wins over the demo and over development', () => {
  expect(choices('?Camera=+Browser&demo')).toMatchObject({ camera: 'browser', network: 'fake', storage: 'fake' });
  expect(choices('?network=offline', true)).toMatchObject({ camera: 'fake', network: 'offline', storage: 'browser' });
});

test('a value that no port has is refused, and other words in the query are passed over', () => {
  expect(choicesIn('?camera=constructor&utm_source=a', false)).toEqual({
    ok: false,
    problem: [{ option: 'camera', given: 'constructor' }],
  });
});

test.each([
  ['', 'snackscan'],
  ['?network=offline&scanner=zxing', 'snackscan'],
  ['?camera=fake', 'snackscan-made-up'],
  ['?scanner=fake', 'snackscan-made-up'],
  ['?calories=fake', 'snackscan-made-up'],
  ['?network=fake', 'snackscan-made-up'],
])('%j opens the database %s', (query, name) => {
  expect(databaseFor(choices(query))).toBe(name);
});

test('each part is released before the parts that it uses', () => {
  const released = [];
  const part = (name) => ({ dispose: () => released.push(name) });
  dispose({ owned: [part('camera'), {}, part('scanner')] });
  expect(released).toEqual(['scanner', 'camera']);
});

test('a locale gives a two-letter language, or English', () => {
  expect(['pt-BR', 'de', 'fil-PH'].map(languageOf)).toEqual(['pt', 'de', 'en']);
});
