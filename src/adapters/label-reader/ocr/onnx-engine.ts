import type * as Onnx from 'onnxruntime-web';
import type { Engine, Planes } from './engine';

export interface EngineFiles {
  readonly wasm: Uint8Array;
  readonly detector: Uint8Array;
  readonly recogniser: Uint8Array;
}

export async function onnxEngine(runtime: typeof Onnx, files: EngineFiles): Promise<Engine> {
  // Threads need headers that a static host may not let us set.
  Object.assign(runtime.env.wasm, { wasmBinary: files.wasm, numThreads: 1 });

  async function load(model: Uint8Array): Promise<(planes: Planes) => Promise<Float32Array>> {
    const session = await runtime.InferenceSession.create(model, { logSeverityLevel: 3 });
    return async ({ width, height, values }: Planes): Promise<Float32Array> => {
      const outputs = await session.run({ x: new runtime.Tensor(values, [1, 3, height, width]) });
      return outputs[session.outputNames[0]!]!.data as Float32Array;
    };
  }

  return { detect: await load(files.detector), recognise: await load(files.recogniser) };
}
