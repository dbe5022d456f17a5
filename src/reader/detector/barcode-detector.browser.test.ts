import { describe, expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import { BarcodeDetector } from './barcode-detector';

const CODE = '3017624010701';
const detector = new BarcodeDetector();
const base64 = await commands.symbolAsBase64('ean13', CODE);
const address = `data:image/png;base64,${base64}`;
const file = new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]);
const [expected] = await detector.detect(file);

const image = (src) => Object.assign(new Image(), { src });
const svgOfSize = (width) =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${width}"/>`;

function svgImage(href) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', 'image');
  element.setAttribute('href', href);
  return element;
}

/** It is laid out an eighth as wide as its file. */
const responsive = () => Object.assign(new Image(), { sizes: '160px', srcset: `${URL.createObjectURL(file)} 1280w` });
const lazy = () => Object.assign(new Image(), { loading: 'lazy', src: URL.createObjectURL(file) });
const svgFile = (text) => new Blob([text], { type: 'image/svg+xml' });

function inPage(html) {
  const holder = document.body.appendChild(Object.assign(document.createElement('div'), { innerHTML: html }));
  onTestFinished(() => holder.remove());
  return holder.querySelector('img');
}

async function loaded(element) {
  await element.decode();
  return element;
}

async function painted(canvas, source) {
  Object.assign(canvas, { width: 1280, height: 720 });
  canvas.getContext('2d').drawImage(source ?? (await createImageBitmap(file)), 0, 0);
  return canvas;
}

const offscreen = (source) => painted(new OffscreenCanvas(1, 1), source);
const imageData = async (settings) => (await offscreen()).getContext('2d').getImageData(0, 0, 1280, 720, settings);

async function frame() {
  const made = new VideoFrame(await offscreen(), { timestamp: 0 });
  onTestFinished(() => made.close());
  return made;
}

async function video() {
  const srcObject = (await painted(document.createElement('canvas'))).captureStream();
  onTestFinished(() => srcObject.getTracks()[0].stop());
  const element = Object.assign(document.createElement('video'), { srcObject, muted: true });
  await element.play();
  return element;
}

function canvasOfAnotherFrame() {
  const iframe = document.body.appendChild(document.createElement('iframe'));
  onTestFinished(() => iframe.remove());
  return painted(iframe.contentDocument.createElement('canvas'));
}

function closed(source) {
  source.close();
  return source;
}

test.each([
  ['an img', () => loaded(image(address))],
  ['an img that is still loading', () => image(URL.createObjectURL(file))],
  ['an img with a srcset', () => loaded(responsive())],
  ['an img with a srcset that is still loading', responsive],
  [
    'an img in a picture',
    () => loaded(inPage(`<picture><source srcset="${URL.createObjectURL(file)} 8x"><img></picture>`)),
  ],
  ['a lazy img that is out of sight', () => inPage(`<img loading="lazy" hidden src="${URL.createObjectURL(file)}">`)],
  ['an SVG image', () => svgImage(address)],
  [
    'an SVG file',
    () => svgFile(`<svg xmlns="http://www.w3.org/2000/svg" width="1280" height="720"><image href="${address}"/></svg>`),
  ],
  ['a video', video],
  ['a canvas', () => painted(document.createElement('canvas'))],
  ['a canvas of another frame', canvasOfAnotherFrame],
  ['an OffscreenCanvas', () => offscreen()],
  ['an ImageBitmap', () => createImageBitmap(file)],
  ['a VideoFrame', frame],
  ['a File', () => new File([file], 'snack.png')],
  ['ImageData', () => imageData()],
  ['floating-point ImageData', () => imageData({ pixelFormat: 'rgba-float16' })],
])('%s is read, and is left fit to be read again', async (_, make) => {
  const source = await make();
  for (const results of [await detector.detect(source), await detector.detect(source)]) {
    expect(results).toMatchObject([{ rawValue: CODE, format: 'ean_13' }]);
    expect(Math.abs(results[0].boundingBox.x - expected.boundingBox.x)).toBeLessThan(3);
  }
});

test('a result has a real rectangle, and survives postMessage', () => {
  const { boundingBox, cornerPoints } = structuredClone(expected);
  expect(boundingBox).toBeInstanceOf(DOMRectReadOnly);
  expect(cornerPoints).toEqual(expected.cornerPoints);
});

test('a source is read as it was at the call, and leaves no trace on the next', async () => {
  const canvas = await offscreen();
  const before = detector.detect(canvas);
  canvas.getContext('2d').reset();
  const results = await Promise.all([detector.detect(file), before, detector.detect(canvas)]);
  expect(results.map(({ length }) => length)).toEqual([1, 1, 0]);
});

test('a source that is scaled down is answered in its own pixels', async () => {
  const canvas = new OffscreenCanvas(18_000, 240);
  canvas.getContext('2d').drawImage(await createImageBitmap(file), 8000, -240);
  const [{ boundingBox }] = await detector.detect(canvas);
  expect(Math.abs(boundingBox.x - 8000 - expected.boundingBox.x)).toBeLessThan(4);
});

test.each([
  ['a canvas', () => Object.assign(document.createElement('canvas'), { width: 0 })],
  ['an OffscreenCanvas', () => new OffscreenCanvas(5, 0)],
  ['an img', () => image(svgOfSize(0))],
  ['an SVG image', () => svgImage(svgOfSize(0))],
  ['an SVG file', async () => (await fetch(svgOfSize(0))).blob()],
  ['a GIF file', () => new Blob(['GIF89a', new Uint16Array([0, 0, 0])])],
])('%s with no width or no height has no codes', async (_, make) => {
  expect(await detector.detect(await make())).toEqual([]);
});

describe('refusals', () => {
  async function detached() {
    const pixels = await imageData();
    structuredClone(pixels.data.buffer, { transfer: [pixels.data.buffer] });
    return pixels;
  }

  /** The header of a GIF of 30,000 × 30,000, with nothing to decode after it. */
  const hugeFile = () => new Blob(['GIF89a', new Uint16Array([30_000, 30_000, 0])]);

  test.each([
    ['an empty img', () => new Image(), 'InvalidStateError', /no source/],
    ['a broken img', () => image('data:image/png,snack'), 'InvalidStateError', /broken/],
    ['a broken SVG image', () => svgImage('data:image/png,snack'), 'InvalidStateError', /broken/],
    ['a lazy img that is in no page', lazy, 'InvalidStateError', /never load/],
    ['a broken SVG file', () => svgFile('<svg'), 'InvalidStateError', /not a picture/],
    ['an empty video', () => document.createElement('video'), 'InvalidStateError', /readyState is 0/],
    ['detached ImageData', detached, 'InvalidStateError', /detached/],
    ['a closed bitmap', async () => closed(await createImageBitmap(file)), 'InvalidStateError', /closed/],
    ['a closed frame', async () => closed(await frame()), 'InvalidStateError', /closed/],
    ['a Blob of text', () => new Blob(['snack']), 'InvalidStateError', /not a picture/],
    ['a div', () => document.createElement('div'), 'TypeError', /HTMLDivElement/],
    ['a huge file', hugeFile, 'TypeError', /30000 × 30000/],
    ['a huge img', () => image(svgOfSize(20_000)), 'TypeError', /100 megapixels/],
  ])('%s', async (_, make, name, cause) => {
    await expect(detector.detect(await make())).rejects.toMatchObject({ name, message: expect.stringMatching(cause) });
  });

  test('pixels from another origin, after which the detector still works', async () => {
    // The test server, under its other name.
    const foreign = await loaded(image(`http://127.0.0.1:${location.port}/icon-192.png`));
    for (const source of [foreign, await createImageBitmap(foreign), await offscreen(foreign)]) {
      await expect(detector.detect(source)).rejects.toMatchObject({ name: 'SecurityError' });
    }
    expect(await detector.detect(file)).toHaveLength(1);
  });
});

test('it works in a worker', async () => {
  const script = `onmessage = async ({ data: [library, sources] }) => {
    const detector = new (await import(library)).BarcodeDetector();
    postMessage(await Promise.all(sources.map((source) => detector.detect(source))));
  };`;
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })), { type: 'module' });
  onTestFinished(() => worker.terminate());
  const library = `${location.origin}/src/reader/detector/barcode-detector.ts`;
  worker.postMessage([library, [file, await createImageBitmap(file), await imageData()]]);
  const { data } = await new Promise((resolve) => worker.addEventListener('message', resolve));
  expect(data).toMatchObject(Array(3).fill([{ rawValue: CODE, boundingBox: expect.any(DOMRectReadOnly) }]));
});
