import { describe, expect, test } from 'vitest';
import { card, codeField, enter, open } from '../../../testing/scan-screen';
import { alert, fakePorts, link, see } from '../../../testing/screens';
import { CRISPS, snack } from '../../../testing/snacks';

describe('a typed code', () => {
  test('has one address in every form', async () => {
    const ports = fakePorts();
    ports.outside.products.set('0041196133066', snack('Soup', 50));
    await ports.haveScanned(CRISPS);
    const address = await open(ports);
    for (const typed of [
      '0 41196-13306 6',
      '0041196133066',
      '(01)00041196133066(10)A1',
      'https://example.org/01/0041196133066',
    ]) {
      await enter(typed);
      await see('Soup', card());
      expect(address()).toBe('/product/0041196133066');
      await link('Crisps').click();
      await see('150 kcal', card());
    }
    expect(ports.outside.requests).toHaveLength(2);
  });

  test('with a slip names the check digit, and stays in the field', async () => {
    const ports = fakePorts();
    await open(ports);
    await enter('9520000481736');
    await see('check digit', alert());
    await expect.element(codeField()).toHaveValue('9520000481736');
    expect(ports.outside.requests).toEqual([]);
  });

  test.each([
    ['00223393', '0002233000093'],
    ['07293415602331', '0072934156023'],
  ])('%s is tried as it stands, and then as %s', async (typed, second) => {
    const ports = fakePorts();
    ports.outside.products.set(second, snack('Gum', 200));
    const address = await open(ports);
    await enter(typed);
    await see('Gum', card());
    expect(address()).toBe(`/product/${second}`);
    const asked = ports.outside.requests.flatMap(({ pathname }) => /product\/(\d+)/.exec(pathname)?.[1] ?? []);
    expect(asked.map(Number)).toEqual([typed, second].map(Number));
  });
});

test.each([
  [{ reason: 'refused' }, 'permission was refused'],
  [{ reason: 'refused', bySystem: true }, 'system’s settings'],
  [{ reason: 'busy' }, 'camera is busy'],
  [{ reason: 'absent' }, 'No camera was found'],
  [{ reason: 'insecure' }, 'needs HTTPS'],
])('a camera that fails as %j has its own message, offers the demo, and leaves typing working', async (why, text) => {
  const ports = fakePorts();
  const failed = { status: 'failed', ...why };
  await open({ ...ports, camera: { ...ports.camera, state: () => failed } });
  await see(text, alert());
  await expect.element(link('Try the demo')).toHaveAttribute('href', '?demo');
  await enter(CRISPS);
  await see('150 kcal', card());
});
