import { describe, test } from 'vitest';
import { card, open, openRecord } from '../../../testing/scan-screen';
import { fakePorts, see } from '../../../testing/screens';
import { CRISPS, snack } from '../../../testing/snacks';

describe('a watched allergen', () => {
  const watched = ['en:milk', 'en:fish'];
  test.each([
    [
      'in a raw tag',
      { allergens_tags: ['de:Milch (mit Laktose)'] },
      /Contains milk\..*Not listed in this record: fish.*read the label/,
    ],
    [
      'in the ingredients',
      { ingredients_tags: ['en:salmon'], traces_tags: ['en:lait'] },
      'Contains fish. May contain milk.',
    ],
    [
      'that is not listed',
      { allergens_tags: ['en:mustard', 'xx:qwerty'] },
      /Not listed in this record: milk and fish.*read the label/,
    ],
    [
      'beside a tag of none',
      { allergens_tags: ['en:none'] },
      /No allergen data. For milk and fish, read the label.*Allergensno data/,
    ],
    [
      'that is usual in the category of a record with no ingredients',
      { categories_tags: ['en:dairies', 'en:cheeses'] },
      /Probably contains milk: it is filed under “cheeses”.*No allergen data. For fish/,
    ],
  ])('%s', async (_, tags, text) => {
    await openRecord(snack('Snack', 200, tags), { watched });
    await see(text, card());
  });

  test('is spoken of even when the product is unknown', async () => {
    await openRecord(undefined, { watched });
    await see(/not found.*For milk and fish, read the label/, card());
  });

  test('may be missed when records are damaged, and the card says so', async () => {
    const ports = fakePorts();
    const junk = { version: 1, data: 'junk' };
    await ports.storage.update([], () => Object.entries({ settings: junk, [`own/${CRISPS}`]: junk }));
    await open({ ...ports, settings: await ports.preferences.read() }, CRISPS);
    await see(/allergen warning may be missing.*own figures.*damaged.*150 kcal/, card());
  });
});
