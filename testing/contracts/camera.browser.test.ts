import { describe, expect, onTestFinished, test } from 'vitest';
import { browserCamera } from '../../src/adapters/camera/browser-camera';
import { systemClock } from '../../src/adapters/clock/system-clock';
import { fakeCamera } from '../../src/fakes/fake-camera';
import { memoryStorage } from '../../src/fakes/memory-storage';

describe.each([
  ['browserCamera', () => browserCamera(memoryStorage(), systemClock())],
  ['fakeCamera', () => fakeCamera(systemClock())],
])('Camera contract: %s', (_, create) => {
  async function started(camera = create()) {
    onTestFinished(camera.dispose);
    const frame = new Promise((resolve) => camera.onFrame(resolve));
    camera.start();
    await expect.poll(() => camera.state().status, { timeout: 20_000 }).toBe('live');
    return { camera, frame: await frame };
  }

  test('is off until it is started', () => {
    expect(create().state()).toEqual({ status: 'off' });
  });

  test('gives a preview, and frames that can be taken', async () => {
    const { camera, frame } = await started();
    const { preview, devices, deviceId } = camera.state();
    expect(preview.active).toBe(true);
    expect(devices.map(({ id }) => id)).toContain(deviceId);
    expect((await frame.take()).width).toBeGreaterThanOrEqual(640);
  });

  test('a second start changes nothing', async () => {
    const { camera } = await started();
    const { preview } = camera.state();
    camera.start();
    expect(camera.state().preview).toBe(preview);
  });

  test('releases the stream on stop, says so, and can start again', async () => {
    const { camera } = await started();
    const { preview } = camera.state();
    const heard = [];
    camera.onChange(() => heard.push(camera.state().status));
    camera.stop();
    expect([heard, preview.active]).toEqual([['off'], false]);
    await started(camera);
    expect(camera.state().preview.active).toBe(true);
  });
});
