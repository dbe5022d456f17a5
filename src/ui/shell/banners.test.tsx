import { expect, test } from 'vitest';
import { button, see, show } from '../../../testing/screens';
import { UpdateBanner } from './banners';

test('a new version waits for a tap', async () => {
  let isAccepted = false;
  const accept = () => {
    isAccepted = true;
  };
  await show(<UpdateBanner updates={{ isWaiting: () => true, onChange: () => () => undefined, accept }} />);
  await see('A new version of Snackscan is ready.');
  expect(isAccepted).toBe(false);
  await button('Update now').click();
  expect(isAccepted).toBe(true);
});
