import { expect } from '@playwright/test';
import { button, enterCode, goTo, product, test } from './support/app';
import { CRISPS } from './support/services';

function failWith(name) {
  window.prompts = 0;
  if (name === 'insecure') Object.defineProperty(window, 'isSecureContext', { value: false });
  navigator.mediaDevices.getUserMedia = async () => {
    window.prompts++;
    throw name === 'system'
      ? new DOMException('Permission denied by system', 'NotAllowedError')
      : new DOMException('Staged', name);
  };
}

for (const [name, message] of [
  ['NotAllowedError', 'permission was refused'],
  ['system', 'system’s settings'],
  ['NotReadableError', 'camera is busy'],
  ['NotFoundError', 'No camera was found'],
  ['insecure', 'needs HTTPS'],
]) {
  test(`${name} has its own message, offers the demo, and leaves typing working`, async ({ page }) => {
    await page.addInitScript(failWith, name);
    await page.goto('./');
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(page.getByRole('link', { name: 'Try the demo' })).toHaveAttribute('href', '?demo');
    await enterCode(page, CRISPS);
    await expect(product(page)).toContainText('150 kcal');
  });
}

test('after a refusal, only the user’s own tap asks again', async ({ page }) => {
  await page.addInitScript(failWith, 'NotAllowedError');
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('refused');
  await goTo(page, 'Diary');
  await goTo(page, 'Scan');
  await expect(page.getByRole('alert')).toContainText('refused');
  expect(await page.evaluate('prompts')).toBe(1);
  await button(page, 'Try again').click();
  await expect.poll(() => page.evaluate('prompts')).toBe(2);
});
