import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CATALOGUES, faultsIn, sourceMessages, translationsIn } from '../scripts/messages';

const messages = [...sourceMessages().keys()];

test.each(readdirSync(CATALOGUES))('%s has every message, no other, and the same placeholders', (file) => {
  expect(faultsIn(translationsIn(readFileSync(`${CATALOGUES}/${file}`, 'utf8')), messages)).toEqual([]);
});

test('each kind of fault in a catalogue is found', () => {
  const plural = '{count, plural, one {{n} day} other {{n} days}}';
  const translations = new Map([
    ['Old', 'Vieux'],
    [plural, '{count, plural, one {{n} jour} other {{nombre} jours}}'],
    ['See <a>this</a>', 'Voir ceci'],
  ]);
  expect(faultsIn(translations, ['New', plural, 'See <a>this</a>'])).toEqual([
    'Unused: Old',
    'Missing: New',
    `Other placeholders: ${plural}`,
    'Other placeholders: See <a>this</a>',
  ]);
});
