import { writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import sharp from 'sharp';
import { drawSymbol } from '../testing/draw-symbol';
import { CHOCOLATE, CRISPS, JUICE } from '../testing/snacks';
import { enterCode, goTo, product, test } from './support/app';

/** Dispatched in one go, since a busy machine cannot be trusted to send keys at a scanner's pace. */
function scanInto(field, code) {
  return field.evaluate(
    (input, keys) => {
      input.focus();
      for (const key of keys) {
        input.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
        if (key !== 'Enter') document.execCommand('insertText', false, key);
      }
    },
    [...code, 'Enter'],
  );
}

async function choosePhoto(page, bytes) {
  const path = test.info().outputPath('photo.jpg');
  writeFileSync(path, bytes);
  await page.getByLabel('Scan a photo').setInputFiles(path);
}

test.beforeEach(async ({ page }) => {
  await page.goto('./');
  await expect(page.getByRole('textbox', { name: 'Barcode' })).toBeVisible();
});

test('a USB scanner works wherever the focus is', async ({ page }) => {
  await page.keyboard.type(`${CRISPS}\n`);
  await expect(product(page)).toContainText('Crisps');
  await scanInto(page.getByLabel('Amount'), JUICE);
  await expect(product(page)).toContainText('Juice');
});

test('a USB scanner’s keys stay together while the page is busy', async ({ page }) => {
  await enterCode(page, CRISPS);
  await page.getByLabel('Amount').focus();
  await page.evaluate(() =>
    addEventListener('keyup', () => {
      for (const until = performance.now() + 120; performance.now() < until; );
    }),
  );
  await page.keyboard.type(`${JUICE}\n`);
  await expect(product(page)).toContainText('Juice');
});

test('a USB scanner works on a French layout, wherever the focus is', async ({ page }) => {
  const inFrench = (code) => code.replace(/\d/g, (digit) => 'à&é"\'(-è_ç'[digit]);
  await enterCode(page, inFrench(CRISPS));
  await page.getByLabel('Amount').focus();
  await page.keyboard.type(`${inFrench(JUICE)}\n`);
  await expect(product(page)).toContainText('Juice');

  await page.getByRole('button', { name: /^Log/ }).focus();
  const keyboard = await page.context().newCDPSession(page);
  for (const digit of CHOCOLATE) {
    const key = inFrench(digit);
    await keyboard.send('Input.dispatchKeyEvent', { type: 'keyDown', code: `Digit${digit}`, key, text: key });
  }
  await page.keyboard.press('Enter');
  await expect(product(page)).toContainText('Chocolate');
});

test('a photo is given up when another is given, and when the screen is left', async ({ page }) => {
  await page.evaluate(() => {
    Worker.prototype.postMessage = () => undefined;
  });
  const photo = await drawSymbol('ean13', CRISPS);
  for (const name of ['first.png', 'second.png']) {
    const started = page.waitForEvent('worker');
    await page.getByLabel('Scan a photo').setInputFiles({ name, mimeType: 'image/png', buffer: photo });
    await started;
    await expect.poll(() => page.workers().length).toBe(1);
  }
  await goTo(page, 'Diary');
  await expect.poll(() => page.workers().length).toBe(0);
});

test('a photo can be chosen, dropped or pasted, and a code pasted anywhere', async ({ page }) => {
  const onItsSide = sharp(await drawSymbol('ean13', CRISPS))
    .rotate(-90)
    .withMetadata({ orientation: 6 });
  await choosePhoto(page, await onItsSide.jpeg().toBuffer());
  await expect(product(page)).toContainText('Crisps');

  const send = (type, { png, text }) =>
    page.evaluate(
      ([type, png, text]) => {
        const data = new DataTransfer();
        if (text) data.setData('text/plain', text);
        else data.items.add(new File([new Uint8Array(png)], 'photo.png', { type: 'image/png' }));
        dispatchEvent(
          type === 'drop'
            ? new DragEvent(type, { dataTransfer: data })
            : new ClipboardEvent(type, { clipboardData: data }),
        );
      },
      [type, png && [...png], text],
    );
  await send('drop', { png: await drawSymbol('ean13', JUICE) });
  await expect(product(page)).toContainText('Juice');
  await send('paste', { png: await drawSymbol('ean13', CHOCOLATE) });
  await expect(product(page)).toContainText('Chocolate');
  await send('paste', { text: ` ${CRISPS}\n` });
  await expect(product(page)).toContainText('Crisps');
});

test('each bad photo gets its own message, and the app goes on', async ({ page }) => {
  const blank = await sharp({ create: { width: 640, height: 480, channels: 3, background: '#999' } })
    .png()
    .toBuffer();
  const declaredHuge = Buffer.from(blank);
  declaredHuge.writeUInt32BE(250_000, 16);
  for (const [file, message] of [
    [blank, 'No barcode found'],
    [Buffer.from('a shopping list'), 'not a picture'],
    [Buffer.alloc(40_000_001), '40 MB'],
    [declaredHuge, '100 megapixels'],
    [await drawSymbol('qrcode', 'https://example.org/prize'), 'no product number'],
  ]) {
    await choosePhoto(page, file);
    await expect(page.getByRole('alert').filter({ hasText: message })).toBeVisible();
  }
  await choosePhoto(page, await drawSymbol('ean13', CRISPS));
  await expect(product(page)).toContainText('Crisps');
});

test('a USB scanner leaves the amount as it was, and is not put off by leftover text', async ({ page }) => {
  const barcode = page.getByRole('textbox', { name: 'Barcode' });
  await barcode.fill('95');
  await scanInto(barcode, CRISPS);
  await page.getByLabel('Amount').fill('2');
  await scanInto(page.getByLabel('Amount'), CRISPS);
  await expect(page.getByLabel('Amount')).toHaveValue('2');
  await expect(product(page)).toContainText('Log 300 kcal');
});
