import type * as Onnx from 'onnxruntime-web';
import type { NeuralNet, Planes } from './engine';

/** One for each model. They share the runtime's stack, so their runs take turns. */
export async function onnxNetworks(runtime: typeof Onnx, wasm: Uint8Array, models: Uint8Array[]): Promise<NeuralNet[]> {
  // Threads need headers that a static host may not let us set.
  Object.assign(runtime.env.wasm, { wasmBinary: wasm, numThreads: 1 });
  const networks: NeuralNet[] = [];
  let lastRun: Promise<unknown> = Promise.resolve();
  for (const model of models) {
    const session = await runtime.InferenceSession.create(model, { logSeverityLevel: 3 });
    networks.push(async ({ width, height, values }: Planes): Promise<Float32Array> => {
      const run = lastRun.then(() => session.run({ x: new runtime.Tensor(values, [1, 3, height, width]) }));
      lastRun = run.catch(() => {});
      return (await run)[session.outputNames[0]!]!.data as Float32Array;
    });
  }
  return networks;
}
