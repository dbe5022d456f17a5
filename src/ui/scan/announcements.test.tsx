import { expect, test } from 'vitest';
import { card, enter, open } from '../../../testing/scan-screen';
import { fakePorts, see } from '../../../testing/screens';
import { CRISPS, snack, UNKNOWN } from '../../../testing/snacks';

test('one live region, there from the start, tells the name, the figure and each warning', async () => {
  const ports = fakePorts();
  ports.outside.products.set(UNKNOWN, snack('Butter', 4590, { allergens_tags: ['en:milk'] }));
  await open({ ...ports, settings: { ...ports.settings, allergens: ['en:milk'] } });
  const region = document.querySelector('.scan > [aria-live]');
  expect(region.textContent).toBe('');
  await enter(CRISPS);
  await see(/^Crisps: 150 kcal per 30 g serving\./, region);
  await enter(UNKNOWN);
  await see(/^Butter: 4,590 kcal per 100 g\. Contains milk\. Warning.*pure fat/, region);
  await enter('9521000000018');
  await see('9521000000018: Product not found.', region);
  expect([region.isConnected, card().element().contains(region)]).toEqual([true, false]);
});
