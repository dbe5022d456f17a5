// No test here uses the mouse. Each says where the focus is after a step, and what a screen reader was told.
import { expect } from '@playwright/test';
import { CHOCOLATE, CRISPS } from '../testing/snacks';
import { button, entries, test } from './support/app';

const MOST_TABS = 80;

// A screen reader tells of a change in a live region that was there before, and of an alert as it arrives.
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    const known = new WeakMap();
    window.announced = [];
    new MutationObserver(() => {
      for (const region of document.querySelectorAll('[aria-live], [role=status], [role=alert]')) {
        const before = known.get(region) ?? (region.role === 'alert' ? '' : region.textContent);
        if (region.textContent !== before && region.textContent) window.announced.push(region.textContent);
        known.set(region, region.textContent);
      }
    }).observe(document, { subtree: true, childList: true, characterData: true });
  }),
);

async function hear(page, words) {
  await expect.poll(() => page.evaluate('announced')).toContainEqual(expect.stringMatching(words));
  await page.evaluate('announced.length = 0');
}

async function tabTo(target) {
  await expect(target).toBeVisible();
  const isFocused = () => target.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < MOST_TABS && !(await isFocused()); presses++)
    await target.page().keyboard.press('Tab');
  await expect(target).toBeFocused();
}

async function type(target, keys) {
  await tabTo(target);
  await target.page().keyboard.type(keys);
}

const enter = (target) => type(target, '\n');
const tab = (page, name) => page.getByRole('navigation').getByRole('link', { name });

async function openDiaryWith(page, day, ...names) {
  await page.goto(`./#/diary/${day}`);
  for (const name of names) {
    await type(page.getByLabel('Name'), name);
    await type(page.getByLabel('Energy'), '100\n');
    await hear(page, `Logged ${name}`);
    await expect(page.getByLabel('Name')).toHaveValue('');
  }
}

test('a snack is looked up, logged and edited', async ({ page }) => {
  await page.goto('./');
  const code = page.getByRole('textbox', { name: 'Barcode' });
  await type(code, `${CHOCOLATE}\n`);
  await hear(page, /^Chocolate: 560 kcal per 100 g/);
  await expect(code).toBeFocused();
  await type(code, `${CRISPS}\n`);
  await hear(page, /^Crisps: 150 kcal per 30 g serving/);
  await tabTo(page.getByLabel('Scan a photo'));

  await enter(button(page, 'Log 150 kcal'));
  await hear(page, /^Logged Crisps/);
  await expect(button(page, 'Log 150 kcal')).toBeFocused();
  await enter(button(page, 'Undo'));
  await hear(page, /^Undone/);
  await expect(button(page, 'Log 150 kcal')).toBeFocused();
  await page.keyboard.press('Enter');
  await hear(page, /^Logged Crisps/);

  await enter(tab(page, 'Diary'));
  await expect(page.getByRole('main')).toBeFocused();
  await enter(button(page, 'Edit Crisps'));
  await expect(page.getByLabel('Amount')).toBeFocused();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('lots\n');
  await hear(page, /^Type a number/);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('2\n');
  await hear(page, /^Saved/);
  await expect(entries(page)).toHaveText([/2 servings 300 kcal/]);
  await expect(button(page, 'Edit Crisps')).toBeFocused();
});

test('a plain food is found and logged, with its allergen told', async ({ page }) => {
  await page.goto('./#/settings');
  await type(page.getByRole('checkbox', { name: 'eggs' }), ' ');
  await hear(page, /^Saved/);
  await enter(tab(page, 'Search'));
  await type(page.getByRole('searchbox'), 'boiled eggs');
  await hear(page, /^1 match$/);
  await enter(page.getByRole('link', { name: 'Boiled egg' }));
  await hear(page, /^Boiled egg: 78 kcal per 1 large \(50 g\).* Contains eggs\./);
  await expect(page.getByRole('main')).toBeFocused();
  await enter(button(page, 'Log 78 kcal'));
  await hear(page, /^Logged Boiled egg for today/);
});

test('deleting leads to Undo, and from there to the entry or its neighbour', async ({ page }) => {
  await openDiaryWith(page, '2026-01-15', 'Pear', 'Fig');
  await enter(button(page, 'Delete Pear'));
  await hear(page, /^Deleted Pear/);
  await expect(button(page, 'Undo')).toBeFocused();
  await page.keyboard.press('Enter');
  await hear(page, /^Undone/);
  await expect(button(page, 'Edit Pear')).toBeFocused();

  for (const [name, next] of [
    ['Pear', button(page, 'Edit Fig')],
    ['Fig', page.getByRole('link', { name: 'Scan a snack' })],
  ]) {
    await enter(button(page, `Delete ${name}`));
    await expect(button(page, 'Undo')).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(next).toBeFocused();
  }
});

test('an entry that moves to another day leaves the focus with its neighbour', async ({ page }) => {
  await openDiaryWith(page, '2026-01-15', 'Pear', 'Fig');
  await enter(button(page, 'Edit Pear'));
  await tabTo(page.getByLabel('Day eaten'));
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await hear(page, /^Moved Pear/);
  await expect(button(page, 'Edit Fig')).toBeFocused();
});

test('a day is copied to today, and that is undone', async ({ page }) => {
  await openDiaryWith(page, '2026-01-15', 'Pear', 'Fig');
  await enter(button(page, 'Copy to today'));
  await hear(page, /^Copied 2 entries to today/);
  await expect(button(page, 'Undo')).toBeFocused();
  await page.keyboard.press('Enter');
  await hear(page, /^Undone/);
  await expect(button(page, 'Copy to today')).toBeFocused();
  await page.keyboard.press('Enter');
  await hear(page, /^Copied/);
  await enter(page.getByRole('link', { name: 'Today', exact: true }));
  await expect(button(page, 'Copy to today')).toBeHidden();
  await expect(entries(page)).toHaveText([/^Pear/, /^Fig/]);
  await expect(page.getByRole('link', { name: 'Previous day' })).toBeFocused();
});

test('a file is imported by columns of one’s choice, and that is undone', async ({ page }) => {
  async function choose(text) {
    // Asked for well ahead of the key, since the browser takes a moment to start handing its dialogs over.
    const chooser = page.waitForEvent('filechooser');
    await enter(page.getByLabel('Import a file'));
    await (await chooser).setFiles({ name: 'food.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  }
  await page.goto('./#/settings');
  await choose('Dear diary');
  await hear(page, /Nothing was changed/);
  await expect(page.getByLabel('Import a file')).toBeFocused();

  await choose('Date,Food,Points\n2026-03-14,Pear,100\n2026-03-15,Fig,40');
  const preview = page.getByRole('region', { name: 'Preview' });
  await expect(preview).toBeFocused();
  await expect(preview).toHaveAccessibleDescription(/Choose the column that holds the energy/);
  await type(page.getByLabel('Energy column'), 'P');
  await hear(page, /2 rows, 2 days, 140 kcal in total/);
  await expect(page.getByLabel('Energy column')).toBeFocused();

  await enter(button(page, 'Import 2 entries'));
  await hear(page, /^Imported 2 entries/);
  await expect(button(page, 'Undo')).toBeFocused();
  await page.keyboard.press('Enter');
  await hear(page, /^The import was undone/);
  await expect(page.getByLabel('Import a file')).toBeFocused();
});
