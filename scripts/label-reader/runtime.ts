import { readFileSync } from 'node:fs';

const PACKAGE = 'node_modules/onnxruntime-web';
const PAGES_A_MEGABYTE = 16;
/** The runtime reserves its ceiling at once, and a phone may refuse the 4 GiB that it asks for. */
export const MOST_MEGABYTES = 384;

/** The runtime has no setting for this. */
export function withMemoryCapped(script: string): string {
  const parts = script.split('maximum:65536,shared:!0');
  if (parts.length !== 2) throw new Error('ONNX Runtime no longer reserves its memory in the way that is capped here.');
  return parts.join(`maximum:${MOST_MEGABYTES * PAGES_A_MEGABYTE},shared:!0`);
}

export function runtimeScript(): Uint8Array {
  return Buffer.from(withMemoryCapped(readFileSync(`${PACKAGE}/dist/ort.wasm.bundle.min.mjs`, 'utf8')));
}

export function runtimeWasm(): Uint8Array {
  return readFileSync(`${PACKAGE}/dist/ort-wasm-simd-threaded.wasm`);
}
