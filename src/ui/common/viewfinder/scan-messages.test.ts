import { expect, test } from 'vitest';
import { liveAdvice } from './scan-messages';

test.each([
  [{ devices: ['main'] }, 'Too blurred: move back a little and hold still'],
  [{ devices: ['main'], zoom: { value: 1, max: 4 } }, 'Too blurred: move back and zoom in'],
  [
    { devices: ['main', 'wide'], zoom: { value: 1, max: 4 } },
    'Too blurred: move back and zoom in, or try another camera',
  ],
  [
    { devices: ['main', 'wide'], zoom: { value: 4, max: 4 } },
    'Too blurred: move back a little and hold still, or try another camera',
  ],
])('advice on blur offers only what the camera has, case %#', (camera, advice) => {
  expect(liveAdvice('too-blurred', camera)).toBe(advice);
});
