import { wrap } from 'comlink';
import { failure, type Result, success } from '../../domain/result';
import type { LabelPicture, LabelProblem, ReadLabel } from '../../ports/label-reader';
import { cropToLabel } from './crop-to-label';
import { loadNetworks } from './load-networks';
import type { Engine, NeuralNet } from './ocr/engine';
import { readPicture } from './ocr/read-picture';
import { withHelper } from './ocr/with-helper';
import { openPicture } from './open-picture';
import { rehearse } from './rehearse';
import type { LabelFiles, LabelReply, LabelRequest, StartHelper } from './worker-api';

let loading: Promise<Engine | undefined> | undefined;
let rehearsal: Promise<void> | undefined;
const beforeFirstPicture = new AbortController();

async function startHelper({ cacheName, urls }: LabelFiles): Promise<NeuralNet | undefined> {
  const worker = new Worker(new URL('./helper.worker.ts', import.meta.url), { type: 'module' });
  // Its error would otherwise count as this worker's, which can do without it.
  worker.onerror = (event) => event.preventDefault();
  return wrap<StartHelper>(worker)({ cacheName, urls });
}

async function loadEngine(files: LabelFiles): Promise<Engine | undefined> {
  const [detect, recognise] = (await loadNetworks(files, ['detector', 'recogniser'])) ?? [];
  if (!detect || !recognise) return undefined;
  const engine = { detect, recognise };
  // The helper starts second, so that it is the one to be refused if memory is short.
  return navigator.hardwareConcurrency > 1 ? withHelper(engine, startHelper(files)) : engine;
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
