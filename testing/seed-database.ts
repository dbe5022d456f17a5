import type { Page } from 'playwright';

/** Writes records straight into the app's database, as an earlier visit would have left them. */
export async function seedDatabase(page: Page, siteUrl: string, records: Record<string, unknown>): Promise<void> {
  await page.goto(`${siteUrl}icon.svg`);
  await page.evaluate(async (json) => {
    const opening = indexedDB.open('snackscan');
    opening.onupgradeneeded = () => opening.result.createObjectStore('records');
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    const transaction = opening.result.transaction('records', 'readwrite');
    for (const [key, value] of Object.entries(JSON.parse(json))) transaction.objectStore('records').put(value, key);
    await new Promise((resolve) => transaction.addEventListener('complete', resolve));
    opening.result.close();
  }, JSON.stringify(records));
}
