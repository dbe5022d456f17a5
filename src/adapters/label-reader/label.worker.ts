import { failure, type Result, success } from '../../domain/result';
import type { LabelPicture, LabelProblem, ReadLabel } from '../../ports/label-reader';
import { cropToLabel } from './crop-to-label';
import type { Engine } from './ocr/engine';
import { onnxEngine } from './ocr/onnx-engine';
import { readPicture } from './ocr/read-picture';
import { openPicture } from './open-picture';
import { rehearse } from './rehearse';
import type { LabelReply, LabelRequest } from './worker-api';

let loading: Promise<Engine | undefined> | undefined;
let rehearsal: Promise<void> | undefined;
const beforeFirstPicture = new AbortController();

async function loadEngine({ cacheName, urls }: LabelRequest): Promise<Engine | undefined> {
  async function unpacked(url: string): Promise<Uint8Array | undefined> {
    const packed = (await caches.match(url, { cacheName }))?.body;
    return packed
      ? new Uint8Array(await new Response(packed.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer())
      : undefined;
  }
  const [wasm, detector, recogniser] = await Promise.all([urls.wasm, urls.detector, urls.recogniser].map(unpacked));
  if (!wasm || !detector || !recogniser) return undefined;
  // The service worker answers this from the same cache.
  return onnxEngine(await import(/* @vite-ignore */ urls.runtime), { wasm, detector, recogniser });
}

function reply(message: LabelReply, transfer: Transferable[] = []): void {
  postMessage(message, { transfer });
}

/** Files that are missing now may be there for the next request. */
async function engineFor(request: LabelRequest): Promise<Engine | undefined> {
  loading ??= loadEngine(request);
  const engine = await loading;
  if (!engine) loading = undefined;
  return engine;
}

async function warmUp(request: LabelRequest): Promise<void> {
  const engine = await engineFor(request);
  if (engine) await rehearse(engine, beforeFirstPicture.signal);
}

async function read(picture: LabelPicture, request: LabelRequest): Promise<Result<ReadLabel, LabelProblem>> {
  // First, so that a bad file is refused at once.
  const opened = await openPicture(picture);
  if (!opened.ok) return opened;
  beforeFirstPicture.abort();
  await rehearsal;
  const engine = await engineFor(request);
  if (!engine) return failure('not-downloaded');
  reply({ progress: 0.1 });
  const canvas = opened.value;
  const pixels = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
  const { reading } = await readPicture(engine, pixels, (progress) => reply({ progress }));
  return success(cropToLabel(canvas, reading));
}

addEventListener('message', async ({ data }: MessageEvent<LabelRequest>) => {
  if (!data.picture) {
    // What fails here fails again for the first picture, which reports it.
    rehearsal ??= warmUp(data).catch(() => {});
    return;
  }
  const result = await read(data.picture, data).catch(() => failure('broken'));
  reply({ result }, result.ok ? [result.value.picture] : []);
});
