import { describe, expect, test } from 'vitest';
import { foundReply, missReply, product } from '../../../testing/samples';
import { card, cardText, enter, open, openRecord } from '../../../testing/scan-screen';
import { button, fakePorts, link, reply, see } from '../../../testing/screens';
import { CRISPS, JUICE, snack, UNKNOWN } from '../../../testing/snacks';

describe('a lookup', () => {
  test('that misses, or finds no food, has a screen of its own', async () => {
    const ports = fakePorts();
    await open(ports, UNKNOWN);
    await see('Product not found', card());
    ports.outside.instead = () => reply(missReply('product_found_with_a_different_product_type'), 404);
    await enter(CRISPS);
    await see('Not a food', card());
  });

  test.each([
    [undefined, `type=search_or_add&action=display&code=${UNKNOWN}`],
    [{ product_name: 'Mystery' }, `type=edit&code=${UNKNOWN}`],
  ])('that gives no figures links to a form, case %#', async (record, query) => {
    await openRecord(record);
    await expect
      .element(link('Add it to'))
      .toHaveAttribute('href', `https://world.openfoodfacts.org/cgi/product.pl?${query}`);
  });

  test('of an ISBN says that it is a book, and invites no record', async () => {
    await open(fakePorts(), '9780306406157');
    await see('That is a book', card());
    expect(card().getByRole('link').elements()).toEqual([]);
  });

  test.each([
    ['an HTML page', reply('<h1>Hotel wifi</h1>'), 'cannot read'],
    ['a huge reply', { ok: false, problem: { reason: 'too-large' } }, '5 MB'],
  ])('that meets %s is neither a miss nor offline, and Retry recovers', async (_, answer, message) => {
    const ports = fakePorts();
    ports.outside.instead = () => answer;
    await open(ports, CRISPS);
    await see(new RegExp(`Could not reach Open Food Facts.*${message}`), card());
    expect(cardText()).not.toMatch(/not found|offline/i);
    ports.outside.instead = undefined;
    await button('Retry').click();
    await see('150 kcal', card());
  });

  test('that is slow says so, while own figures show at once', async () => {
    const ports = fakePorts();
    ports.outside.instead = () => new Promise(() => undefined);
    await ports.ownProducts.save(product({ barcode: JUICE, per100: { energy: 45 } }));
    await open(ports, CRISPS);
    await see('Looking it up', card());
    await enter(JUICE);
    await see(/Your own figures.*45 kcal/, card());
  });

  test('that takes 12 s says after 3 that it is slow, offers the label, and then shows the answer', async () => {
    const ports = fakePorts();
    ports.outside.instead = () =>
      new Promise((resolve) => ports.clock.after(12_000, () => resolve(reply(foundReply(snack('Fudge', 400))))));
    await open(ports, UNKNOWN);
    await expect.poll(() => ports.outside.requests).toHaveLength(1);
    expect(cardText()).not.toContain('slow');
    ports.clock.advance(3000);
    await see(/Looking it up.*slow/, card());
    await expect.element(link('Enter it from the label')).toBeVisible();
    ports.clock.advance(9000);
    await see('400 kcal', card());
    expect(cardText()).not.toContain('slow');
  });

  test('that fails still shows an old copy, with its age', async () => {
    const ports = fakePorts();
    await ports.haveScanned(CRISPS);
    ports.clock.advance(30 * 86_400_000);
    ports.outside.instead = () => ({ ok: false, problem: { reason: 'unreachable' } });
    await open(ports, CRISPS);
    await see(/150 kcal.*Saved 30 days ago.*No reply/, card());
  });

  test('is made again when the code on show is entered', async () => {
    const ports = fakePorts();
    await open(ports, UNKNOWN);
    await see('not found', card());
    ports.outside.products.set(UNKNOWN, snack('Fudge', 400));
    await enter(UNKNOWN);
    await see('400 kcal', card());
  });
});
