import { afterEach, describe, expect, test, vi } from 'vitest';
import { fakeLabelReader } from '../../fakes/fake-label-reader';
import { manualClock } from '../../fakes/manual-clock';
import { systemClock } from '../clock/system-clock';
import { STALLED_AFTER_MS } from './file-store';
import { HUNG_AFTER_MS, IDLE_AFTER_MS, onnxLabelReader } from './onnx-label-reader';
import { openPicture } from './open-picture';

// Each file holds "abc".
const sha256 = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad';
const partsOf = (version) =>
  Object.fromEntries(
    ['runtime', 'wasm', 'detector', 'recogniser'].map((part) => [
      part,
      { path: `${part}-${version}`, bytes: 3, sha256 },
    ]),
  );
const live = () => new AbortController().signal;
const ignore = () => {};
const serve = (answer = (_url, _options) => new Response('abc')) =>
  vi.spyOn(window, 'fetch').mockImplementation(async (url, options) => answer(url, options));
const stateOf = async (reader) => (await reader.files()).value.state;
const png = new Blob(['x'], { type: 'image/png' });

function drawn(blur = 0, width = 64) {
  const canvas = new OffscreenCanvas(width, 64);
  const context = canvas.getContext('2d');
  context.filter = `blur(${blur}px)`;
  context.fillRect(20, 20, 20, 20);
  return canvas;
}

afterEach(async () => {
  vi.restoreAllMocks();
  await onnxLabelReader(manualClock(0), partsOf(1)).remove();
});

describe.each([
  ['the adapter', () => onnxLabelReader(systemClock(), partsOf(1))],
  ['the fake', () => fakeLabelReader(systemClock())],
])('%s', (_, newReader) => {
  test('is downloaded with progress, and removed', async () => {
    serve();
    const [reader, shares] = [newReader(), []];
    expect(await stateOf(reader)).toBe('absent');
    expect((await reader.download(live(), (share) => shares.push(share))).ok).toBe(true);
    expect([await stateOf(reader), shares.at(-1)]).toEqual(['ready', 1]);
    await reader.remove();
    expect(await stateOf(reader)).toBe('absent');
  });

  test('keeps nothing of a cancelled download', async () => {
    serve();
    const [reader, download] = [newReader(), new AbortController()];
    expect((await reader.download(download.signal, () => download.abort())).problem).toBe('cancelled');
    expect(await stateOf(reader)).toBe('absent');
  });

  test('names what is wrong with a file before it asks for the download', async () => {
    const reader = newReader();
    const problemWith = async (file) => (await reader.read(file, live(), ignore)).problem;
    expect(await problemWith(new Blob(['words']))).toBe('not-a-picture');
    expect(await problemWith(new Blob([new Uint8Array(40e6 + 1)]))).toBe('too-many-bytes');
    expect(await problemWith(await drawn().convertToBlob())).toBe('not-downloaded');
    reader.dispose?.();
  });
});

describe('the download', () => {
  test.each([
    ['is cut short', () => new Response('ab')],
    ['is another page', () => new Response('<p>', { status: 404 })],
    ['fails', () => Promise.reject(new TypeError())],
  ])('goes on from a file that %s', async (_, badAnswer) => {
    const reader = onnxLabelReader(manualClock(0), partsOf(1));
    serve((url) => (url.includes('recogniser') ? badAnswer() : new Response('abc')));
    expect((await reader.download(live(), ignore)).problem).toBe('broke-off');
    expect(await stateOf(reader)).toBe('partial');
    serve((url) => new Response(url.includes('recogniser') ? 'abc' : 'not wanted again'));
    await reader.download(live(), ignore);
    expect(await stateOf(reader)).toBe('ready');
  });

  test('gives up when it stalls', async () => {
    const clock = manualClock(0);
    serve((_, { signal }) => {
      clock.advance(STALLED_AFTER_MS);
      signal.throwIfAborted();
      return new Response('abc');
    });
    expect((await onnxLabelReader(clock, partsOf(1)).download(live(), ignore)).problem).toBe('broke-off');
  });

  test('gives its room back when the disk fills', async () => {
    serve();
    const { put } = Cache.prototype;
    vi.spyOn(Cache.prototype, 'put')
      .mockRejectedValue(new DOMException('', 'QuotaExceededError'))
      .mockImplementationOnce(put);
    const reader = onnxLabelReader(manualClock(0), partsOf(1));
    expect((await reader.download(live(), ignore)).problem).toBe('disk-full');
    expect(await stateOf(reader)).toBe('absent');
  });

  test('replaces the files of an earlier version', async () => {
    serve();
    const [earlier, later] = [1, 2].map((version) => onnxLabelReader(manualClock(0), partsOf(version)));
    await earlier.download(live(), ignore);
    await later.download(live(), ignore);
    expect([await stateOf(earlier), await stateOf(later)]).toEqual(['partial', 'ready']);
  });
});

describe('the worker', () => {
  function withWorkers() {
    const [clock, running] = [manualClock(0), new Set()];
    const reader = onnxLabelReader(clock, partsOf(1), () => {
      const worker = { postMessage() {}, terminate: () => running.delete(worker) };
      running.add(worker);
      return worker;
    });
    return { clock, running, reader };
  }

  test('is released when idle', async () => {
    const { clock, running, reader } = withWorkers();
    const reading = reader.read(png, live(), ignore);
    [...running][0].onmessage({ data: { result: { ok: true } } });
    expect([(await reading).ok, running.size]).toEqual([true, 1]);
    clock.advance(IDLE_AFTER_MS);
    expect(running.size).toBe(0);
  });

  test('starts when it is kept warm, outlasts the idle time, and ends with its keeper', async () => {
    const { clock, running, reader } = withWorkers();
    const form = new AbortController();
    reader.keepWarm(form.signal);
    const [warm] = running;
    const reading = reader.read(png, live(), ignore);
    warm.onmessage({ data: { result: { ok: true } } });
    clock.advance(HUNG_AFTER_MS + IDLE_AFTER_MS);
    expect([(await reading).ok, [...running]]).toEqual([true, [warm]]);
    form.abort();
    expect(running.size).toBe(0);
  });

  test('is ended by a newer picture, by the signal, and when it hangs', async () => {
    const { clock, running, reader } = withWorkers();
    const second = new AbortController();
    const readings = [reader.read(png, live(), ignore), reader.read(png, second.signal, ignore)];
    second.abort();
    readings.push(reader.read(png, live(), ignore));
    clock.advance(HUNG_AFTER_MS);
    expect((await Promise.all(readings)).map(({ problem }) => problem)).toEqual(['cancelled', 'cancelled', 'broken']);
    expect(running.size).toBe(0);
  });
});

test('of several frames, the sharpest is read', async () => {
  const frames = [drawn(3, 64), drawn(0, 65), drawn(1, 66)].map((canvas) => canvas.transferToImageBitmap());
  expect((await openPicture(frames)).value.width).toBe(65);
});

test('a picture with too many pixels is refused on its header', async () => {
  const bytes = await (await drawn().convertToBlob()).arrayBuffer();
  for (const offset of [16, 20]) new DataView(bytes).setUint32(offset, 20_000);
  expect((await openPicture(new Blob([bytes]))).problem).toBe('too-many-pixels');
});
