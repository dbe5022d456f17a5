import { expect } from '@playwright/test';
import { button, goTo, test } from './support/app';

function refuse() {
  window.prompts = 0;
  navigator.mediaDevices.getUserMedia = async () => {
    window.prompts++;
    throw new DOMException('Staged', 'NotAllowedError');
  };
}

test('after a refusal, only the user’s own tap asks again', async ({ page }) => {
  await page.addInitScript(refuse);
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('refused');
  await goTo(page, 'Diary');
  await goTo(page, 'Scan');
  await expect(page.getByRole('alert')).toContainText('refused');
  expect(await page.evaluate('prompts')).toBe(1);
  await button(page, 'Try again').click();
  await expect.poll(() => page.evaluate('prompts')).toBe(2);
});
