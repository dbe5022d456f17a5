import { expect, test } from 'vitest';
import { translator } from '../language/translator';
import { liveAdvice } from './scan-messages';

test.each([
  [{ devices: ['main'] }, 'Too blurred: move back a little and hold still.'],
  [{ devices: ['main'], zoom: { value: 1, max: 4 } }, 'Too blurred: move back and zoom in.'],
  [
    { devices: ['main', 'wide'], zoom: { value: 1, max: 4 } },
    'Too blurred: move back and zoom in. Or try another camera.',
  ],
  [
    { devices: ['main', 'wide'], zoom: { value: 4, max: 4 } },
    'Too blurred: move back a little and hold still. Or try another camera.',
  ],
])('advice on blur offers only what the camera has, case %#', (camera, advice) => {
  expect(liveAdvice(translator({ language: 'en', locale: 'en' }, {}), 'too-blurred', camera)).toBe(advice);
});
