import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { alert, button, fakePorts, field, see, show } from '../../../testing/screens';
import { useLoaded } from '../common/use-loaded';
import SettingsScreen from './settings-screen';

function Settings(ports) {
  const settings = useLoaded(ports.preferences.read, ports.preferences.onChange);
  return settings && <SettingsScreen {...ports} settings={settings} />;
}

test('the budget is saved on Enter', async () => {
  const ports = fakePorts();
  await show(<Settings {...ports} />);
  await userEvent.type(field('Daily snack budget'), '200{Enter}');
  await see('Saved.');
  expect(await ports.preferences.read()).toMatchObject({ budget: 200 });
});

test('on a full disk, a box springs back and the screen says why', async () => {
  const ports = fakePorts();
  ports.outside.diskProblem = 'full';
  await show(<Settings {...ports} />);
  await field('peanuts').click();
  await see('storage on this device is full', alert());
  await expect.element(field('peanuts')).not.toBeChecked();
});

test('settings that cannot be read are saved over only once they have been set aside', async () => {
  const ports = fakePorts();
  await ports.storage.update([], () => [['settings', { version: 99, data: {} }]]);
  await show(<Settings {...ports} />);
  await field('peanuts').click();
  await see(/could not be read.*Not saved/);
  await button('Set them aside and start afresh').click();
  await field('peanuts').click();
  await expect.poll(ports.preferences.read).toMatchObject({ allergens: ['en:peanuts'], damaged: false });
});

test('a new budget holds from today', async () => {
  const ports = fakePorts();
  await ports.preferences.change(() => ({ budget: 500 }));
  await show(<Settings {...ports} />);
  await field('Daily snack budget').fill('300');
  await userEvent.keyboard('{Enter}');
  await expect
    .poll(ports.preferences.read)
    .toMatchObject({ budget: 300, pastBudgets: [{ until: '2026-03-09', budget: 500 }] });
});
