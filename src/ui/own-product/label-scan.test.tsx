import { expect, test } from 'vitest';
import { live } from '../../../testing/samples';
import { alert, button, fakePorts, field, see, show } from '../../../testing/screens';
import { UNKNOWN } from '../../../testing/snacks';
import { failure, success } from '../../domain/result';
import { fakeLabelReader } from '../../fakes/fake-label-reader';
import OwnProductScreen from './own-product-screen';

const atOnce = {
  after(_, action) {
    queueMicrotask(action);
    return () => {};
  },
};
const photo = new File(['pixels'], 'label.jpg', { type: 'image/jpeg' });
const holds = (label, value) => expect.element(field(new RegExp(`^${label}`))).toHaveValue(value);

async function showForm({ isDownloaded = true, change = (_fake) => ({}), ...props } = {}) {
  const [ports, fake] = [fakePorts(), fakeLabelReader(atOnce)];
  if (isDownloaded) await fake.download(live().signal, () => {});
  await show(<OwnProductScreen {...ports} {...props} labels={{ ...fake, ...change(fake) }} digits={UNKNOWN} />);
  return ports;
}

test('a photo waits for the download, fills the form, and is saved only by "Save"', async () => {
  const ports = await showForm({ isDownloaded: false });
  const saved = async () => (await ports.calories.lookUp(UNKNOWN, live())).product;
  await field('Scan a label').upload(photo);
  await see('this picture will be read');
  await button('Download the label reader (10 MB)').click();
  await holds('Energy', '456');
  await expect.element(button('18 g')).toHaveAttribute('aria-pressed', 'true');
  expect(await saved()).toBeUndefined();
  await button('Save').click();
  await expect.poll(saved).toMatchObject({ per100: { energy: 456, fat: 18, carbohydrate: 64, protein: 8.5 } });
});

test('the energy is filled in the user’s unit', async () => {
  await showForm({ unit: 'kJ' });
  await field('Scan a label').upload(photo);
  await holds('Energy', '1912');
});

test('what was typed is kept until the user asks for the label’s figures', async () => {
  await showForm();
  await field(/^Energy/).fill('400');
  await field('Scan a label').upload(photo);
  await holds('Fat', '18');
  await holds('Energy', '400');
  await button('Use the label’s figures').click();
  await holds('Energy', '456');
});

test('figures for 100 g are not put beside a typed figure for a serving', async () => {
  await showForm();
  await field(/^Per$/).selectOptions('perServing');
  await field(/^Energy/).fill('120');
  await field('Scan a label').upload(photo);
  await see('differs from what you entered', alert());
  await holds('Fat', '');
  await holds('Per$', 'perServing');
});

test('with no check passed the form stays empty, and a number can be tapped', async () => {
  const change = (fake) => ({
    async read(...call) {
      const { picture, reading } = (await fake.read(...call)).value;
      return success({ picture, reading: { trouble: 'unconfirmed', numbers: reading.numbers } });
    },
  });
  await showForm({ change });
  await field('Scan a label').upload(photo);
  await see(/closer, flatter or in more light/, alert());
  await holds('Energy', '');
  await button('1,912 kJ').click();
  await holds('Energy', '1912');
  await holds('In$', 'kJ');
  await see('with no check');
});

test('sure figures with no basis are filled in, and cannot be saved until "Per" is chosen', async () => {
  const change = (fake) => ({
    async read(...call) {
      const { picture, reading } = (await fake.read(...call)).value;
      const { basis: _, ...withoutBasis } = reading.figures;
      return success({ picture, reading: { trouble: 'unclear-basis', withoutBasis, numbers: reading.numbers } });
    },
  });
  const ports = await showForm({ change });
  const saved = async () => (await ports.calories.lookUp(UNKNOWN, live())).product;
  await field('Scan a label').upload(photo);
  await see('not clear for what amount', alert());
  await holds('Energy', '456');
  await holds('Per$', '');
  await button('Save').click();
  await expect.element(field(/^Per$/)).toHaveFocus();
  expect(await saved()).toBeUndefined();
  await field(/^Per$/).selectOptions('per100');
  await button('Save').click();
  await expect.poll(saved).toMatchObject({ per100: { energy: 456, fat: 18 } });
});

test('the reader is started once it is downloaded, before any picture', async () => {
  const keepers = [];
  await showForm({ isDownloaded: false, change: () => ({ keepWarm: (signal) => keepers.push(signal) }) });
  await expect.element(button(/^Download/)).toBeVisible();
  expect(keepers).toEqual([]);
  await button(/^Download/).click();
  await expect.poll(() => keepers.filter(({ aborted }) => !aborted).length).toBe(1);
});

test('the camera gives its frames, and is then released', async () => {
  const { camera, clock } = await showForm();
  await button('Use the camera').click();
  await expect.poll(() => camera.state().status).toBe('live');
  clock.advance(500);
  await button('Read this label').click();
  await holds('Energy', '456');
  expect(camera.state().status).toBe('off');
});

test('a file that is no picture is named as such', async () => {
  await showForm();
  await field('Scan a label').upload(new File(['words'], 'notes.txt', { type: 'text/plain' }));
  await see('not a picture', alert());
});

test.each([
  ['broke-off', 'broke off'],
  ['disk-full', 'no room'],
])('a download that fails as %s says so, and can be tried again', async (problem, words) => {
  const failures = [failure(problem)];
  await showForm({
    isDownloaded: false,
    change: (fake) => ({ download: async (...call) => failures.pop() ?? fake.download(...call) }),
  });
  await button(/^Download/).click();
  await see(words, alert());
  await button(/^Download/).click();
  await expect.element(button('Use the camera')).toBeVisible();
});

test('a download can be cancelled', async () => {
  const download = (signal) =>
    new Promise((resolve) => signal.addEventListener('abort', () => resolve(failure('cancelled'))));
  await showForm({ isDownloaded: false, change: () => ({ download }) });
  await button(/^Download/).click();
  await button('Cancel the download').click();
  await expect.element(button(/^Download/)).toBeVisible();
});
