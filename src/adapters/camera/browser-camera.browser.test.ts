import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { manualClock } from '../../fakes/manual-clock';
import { memoryStorage } from '../../fakes/memory-storage';
import { browserCamera, TORCH_SETTLES_MS } from './browser-camera';
import { STALLED_AFTER_MS } from './watch-frames';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const realStream = (constraints) => MediaDevices.prototype.getUserMedia.call(navigator.mediaDevices, constraints);
const refusal =
  (name, message = 'Staged') =>
  () =>
    Promise.reject(new DOMException(message, name));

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

test('a frame gives its grey plane where the browser has it in that form, and otherwise nothing', async () => {
  const planes = Uint8Array.from({ length: 64 * 48 * 1.5 }, (_, at) => at % 251);
  const track = new MediaStreamTrackGenerator({ kind: 'video' });
  const writer = track.writable.getWriter();
  const layout = { format: 'I420', codedWidth: 64, codedHeight: 48 };
  const timer = setInterval(
    () => writer.write(new VideoFrame(planes, { ...layout, timestamp: performance.now() })).catch(() => {}),
    30,
  );
  onTestFinished(() => clearInterval(timer));
  const { camera, nextFrame } = setUp(async () => new MediaStream([track]));
  camera.start();
  const frame = await nextFrame();
  expect(await frame.takeGrey()).toEqual({ width: 64, height: 48, pixels: planes.slice(0, 64 * 48), range: [16, 235] });
  vi.stubGlobal('VideoFrame', undefined);
  expect(await frame.takeGrey()).toBeUndefined();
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

test('a page that is not served over HTTPS is told from a missing camera', async () => {
  vi.stubGlobal('isSecureContext', false);
  const { camera } = setUp();
  camera.start();
  await eventually(camera.state).toEqual({ status: 'failed', reason: 'insecure' });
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

test('a refusal by the operating system is told from the user’s', async () => {
  const { camera } = setUp(refusal('NotAllowedError', 'Permission denied by system'));
  camera.start();
  await eventually(camera.state).toEqual({ status: 'failed', reason: 'refused', bySystem: true });
});

test('without requestVideoFrameCallback, frames come, and their end is noticed', async () => {
  vi.spyOn(HTMLVideoElement.prototype, 'requestVideoFrameCallback', 'get').mockReturnValue(undefined);
  const { camera, clock, nextFrame } = setUp();
  const ticking = setInterval(() => clock.advance(5), 10);
  onTestFinished(() => clearInterval(ticking));
  camera.start();
  await nextFrame();
  expect((await (await nextFrame()).take()).width).toBeGreaterThanOrEqual(640);

  const silent = setUp(async () => document.createElement('canvas').captureStream(0));
  silent.camera.start();
  await eventually(() => silent.camera.state().status).toBe('live');
  silent.clock.advance(STALLED_AFTER_MS);
  expect(silent.camera.state()).toEqual({ status: 'failed', reason: 'no-frames' });
});

/** `apply` gets the settings that the track reports, and those that it is asked for. */
async function withTorchAndZoom(apply) {
  const setup = setUp(async (constraints) => {
    const stream = await realStream(constraints);
    const settings = { torch: false, zoom: 1 };
    Object.assign(stream.getTracks()[0], {
      getCapabilities: () => ({ torch: true, zoom: { min: 1, max: 4, step: 0.5 } }),
      getSettings: () => ({ ...settings }),
      applyConstraints: async ({ advanced }) => apply(settings, Object.assign({}, ...advanced)),
    });
    return stream;
  });
  setup.camera.start();
  await eventually(setup.camera.state).toMatchObject({ torch: false, zoom: { value: 1, max: 4 } });
  return setup;
}

test('torch and zoom follow what was asked, though the track reports its old state for a while', async () => {
  let lamp = false;
  const { camera, clock, active } = await withTorchAndZoom((settings, asked) => {
    lamp = asked.torch;
    clock.after(TORCH_SETTLES_MS / 2, () => Object.assign(settings, asked));
  });
  camera.adjust({ torch: true });
  camera.adjust({ zoom: 2 });
  await eventually(camera.state).toMatchObject({ torch: true, zoom: { value: 2 } });
  expect(lamp).toBe(true);
  clock.advance(TORCH_SETTLES_MS);
  camera.adjust({ torch: false });
  await eventually(camera.state).toMatchObject({ torch: false, zoom: { value: 2 } });
  clock.advance(TORCH_SETTLES_MS);
  await new Promise((resolve) => setTimeout(resolve));
  expect([lamp, active()]).toEqual([false, [true]]);
});

test('a torch that the camera refuses is not shown as lit', async () => {
  const { camera } = await withTorchAndZoom(refusal('OverconstrainedError'));
  const changed = new Promise((resolve) => camera.onChange(resolve));
  camera.adjust({ torch: true });
  await changed;
  expect(camera.state().torch).toBe(false);
});

test('a torch that will not go off ends its stream', async () => {
  const { camera, clock, active } = await withTorchAndZoom((settings) => Object.assign(settings, { torch: true }));
  camera.adjust({ torch: true });
  await eventually(camera.state).toMatchObject({ torch: true });
  camera.adjust({ torch: false });
  await eventually(camera.state).toMatchObject({ torch: false });
  clock.advance(TORCH_SETTLES_MS);
  await eventually(active).toEqual([false, true]);
});
