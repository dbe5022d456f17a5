import type { NeuralNet } from './ocr/engine';
import { onnxNetworks } from './ocr/onnx-networks';
import type { LabelFiles, Part } from './worker-api';

/** From the downloaded files. Nothing, if one is missing. */
export async function loadNetworks({ cacheName, urls }: LabelFiles, models: Part[]): Promise<NeuralNet[] | undefined> {
  async function unpacked(part: Part): Promise<Uint8Array | undefined> {
    const packed = (await caches.match(urls[part], { cacheName }))?.body;
    return packed
      ? new Uint8Array(await new Response(packed.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer())
      : undefined;
  }
  const [wasm, ...files] = await Promise.all([unpacked('wasm'), ...models.map(unpacked)]);
  if (!wasm || !files.every((file) => file !== undefined)) return undefined;
  // The service worker answers this from the same cache.
  return onnxNetworks(await import(/* @vite-ignore */ urls.runtime), wasm, files);
}
