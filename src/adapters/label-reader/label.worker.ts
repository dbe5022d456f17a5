import { failure, type Result, success } from '../../domain/result';
import type { LabelProblem, ReadLabel } from '../../ports/label-reader';
import { cropToLabel } from './crop-to-label';
import type { Engine } from './ocr/engine';
import { onnxEngine } from './ocr/onnx-engine';
import { readPicture } from './ocr/read-picture';
import { openPicture } from './open-picture';
import type { LabelReply, LabelRequest } from './worker-api';

let engine: Engine | undefined;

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

async function read(request: LabelRequest): Promise<Result<ReadLabel, LabelProblem>> {
  // First, so that a bad file is refused at once, and a large photo is let go before the models take their memory.
  const opened = await openPicture(request.picture);
  if (!opened.ok) return opened;
  engine ??= await loadEngine(request);
  if (!engine) return failure('not-downloaded');
  reply({ progress: 0.1 });
  const canvas = opened.value;
  const pixels = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
  return success(cropToLabel(canvas, await readPicture(engine, pixels, (progress) => reply({ progress }))));
}

addEventListener('message', async ({ data }: MessageEvent<LabelRequest>) => {
  const result = await read(data).catch(() => failure('broken'));
  reply({ result }, result.ok ? [result.value.picture] : []);
});
