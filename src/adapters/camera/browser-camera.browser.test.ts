import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { manualClock } from '../../fakes/manual-clock';
import { memoryStorage } from '../../fakes/memory-storage';
import { browserCamera } from './browser-camera';
import { STALLED_AFTER_MS } from './watch-frames';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const realStream = (constraints) => MediaDevices.prototype.getUserMedia.call(navigator.mediaDevices, constraints);
const refusal = (name) => () => Promise.reject(new DOMException('Staged', name));

function setUp(getStream = realStream, storage = memoryStorage()) {
  const streams = [];
  const ask = vi.spyOn(navigator.mediaDevices, 'getUserMedia').mockImplementation(async (constraints) => {
    const stream = await getStream(constraints);
    streams.push(stream);
    return stream;
  });
  const clock = manualClock();
  const camera = browserCamera(storage, clock);
  onTestFinished(camera.dispose);
  const nextFrame = () => new Promise((resolve) => camera.onFrame(resolve));
  return { camera, clock, ask, storage, nextFrame, active: () => streams.map((stream) => stream.active) };
}

function setHidden(isHidden) {
  vi.spyOn(document, 'hidden', 'get').mockReturnValue(isHidden);
  document.dispatchEvent(new Event('visibilitychange'));
}

test('start, stop, start leaves exactly one live stream', async () => {
  const { camera, active, nextFrame } = setUp();
  camera.start();
  camera.stop();
  camera.start();
  await nextFrame();
  expect(active()).toEqual([true]);
});

test('a stream that arrives after the stop is released', async () => {
  const { camera, active } = setUp((constraints) => {
    camera.stop();
    return realStream(constraints);
  });
  camera.start();
  await eventually(active).toEqual([false]);
  expect(camera.state().status).toBe('off');
});

test('a hidden tab releases the camera, and opens it again when shown', async () => {
  const { camera, active, nextFrame } = setUp();
  camera.start();
  await nextFrame();
  setHidden(true);
  expect(active()).toEqual([false]);
  setHidden(false);
  await eventually(active).toEqual([false, true]);
});

test('an unplugged camera is reported, and reopened when it is plugged in again', async () => {
  let isPlugged = true;
  const { camera, nextFrame } = setUp((constraints) =>
    isPlugged ? realStream(constraints) : refusal('NotFoundError')(),
  );
  camera.start();
  await Promise.all([nextFrame(), eventually(() => camera.state().status).toBe('live')]);
  isPlugged = false;
  camera.state().preview.getTracks()[0].dispatchEvent(new Event('ended'));
  await eventually(camera.state).toEqual({ status: 'failed', reason: 'absent' });
  isPlugged = true;
  navigator.mediaDevices.dispatchEvent(new Event('devicechange'));
  await eventually(() => camera.state().status).toBe('live');
});

test('a stream without frames is noticed and released', async () => {
  const { camera, clock, active } = setUp(async () => document.createElement('canvas').captureStream(0));
  camera.start();
  await eventually(() => camera.state().status).toBe('live');
  clock.advance(STALLED_AFTER_MS);
  expect([camera.state(), active()]).toEqual([{ status: 'failed', reason: 'no-frames' }, [false]]);
});

test.each([
  ['NotAllowedError', 'refused'],
  ['NotReadableError', 'busy'],
  ['NotFoundError', 'absent'],
])('%s is reported as %s, and not asked about again', async (name, reason) => {
  const { camera, ask } = setUp(refusal(name));
  camera.start();
  await eventually(camera.state).toEqual({ status: 'failed', reason });
  setHidden(true);
  setHidden(false);
  expect(camera.state()).toEqual({ status: 'failed', reason });
  expect(ask).toHaveBeenCalledOnce();
});

test('the choice of camera is remembered, and one that is gone gives way to any other', async () => {
  const first = setUp();
  first.camera.start();
  await eventually(() => first.camera.state().devices?.length).toBe(2);
  const other = first.camera.state().devices.find(({ id }) => id !== first.camera.state().deviceId).id;
  first.camera.adjust({ deviceId: other });
  await eventually(() => first.camera.state().deviceId).toBe(other);
  expect(first.active()).toEqual([false, true]);
  first.camera.stop();

  const { camera, nextFrame } = setUp(realStream, first.storage);
  camera.start();
  await eventually(() => camera.state().deviceId).toBe(other);
  camera.adjust({ deviceId: 'sold-long-ago' });
  await nextFrame();
  await eventually(() => camera.state().status).toBe('live');
});

test('torch and zoom follow the track, and a torch that will not go off ends its stream', async () => {
  const { camera, active } = setUp(async (constraints) => {
    const stream = await realStream(constraints);
    const settings = { torch: false, zoom: 1 };
    Object.assign(stream.getTracks()[0], {
      getCapabilities: () => ({ torch: true, zoom: { min: 1, max: 4, step: 0.5 } }),
      getSettings: () => ({ ...settings }),
      applyConstraints: async ({ advanced }) => Object.assign(settings, ...advanced, settings.torch && { torch: true }),
    });
    return stream;
  });
  camera.start();
  await eventually(camera.state).toMatchObject({ torch: false, zoom: { value: 1, max: 4 } });
  camera.adjust({ torch: true, zoom: 2 });
  await eventually(camera.state).toMatchObject({ torch: true, zoom: { value: 2 } });
  camera.adjust({ torch: false });
  await eventually(camera.state).toMatchObject({ torch: false });
  expect(active()).toEqual([false, true]);
});
