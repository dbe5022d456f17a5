import { failure, type Result } from '../../domain/result';
import { MAX_PHOTO_MEGABYTES } from '../../ports/barcode-scanner';
import type { Clock } from '../../ports/clock';
import type { LabelPicture, LabelProblem, LabelReader, OnProgress, ReadLabel } from '../../ports/label-reader';
import { cacheNameFor, fileStore, type SiteFile } from './file-store';
import type { LabelReply, LabelRequest, Part } from './worker-api';

/** Long enough to take a better photo. The worker holds some hundreds of megabytes. */
export const IDLE_AFTER_MS = 30_000;
/** Since the worker's last sign of life. */
export const HUNG_AFTER_MS = 60_000;

function labelWorker(): Worker {
  return new Worker(new URL('./label.worker.ts', import.meta.url), { type: 'module' });
}

/** Runs PP-OCR in a worker, which starts on the first picture and ends when it is idle. */
export function onnxLabelReader(
  clock: Clock,
  parts: Readonly<Record<Part, SiteFile>> = import.meta.env.LABEL_READER_FILES,
  newWorker: () => Worker = labelWorker,
): LabelReader & { dispose(): void } {
  const site = new URL('.', document.baseURI).href;
  const store = fileStore(site, Object.values(parts), clock);
  const urls = Object.fromEntries(
    Object.entries(parts).map(([part, { path }]) => [part, site + path]),
  ) as LabelRequest['urls'];
  let worker: Worker | undefined;
  let answer: ((result: Result<ReadLabel, LabelProblem>) => void) | undefined;
  let cancelTimer = (): void => {};

  /** Ending the worker is the only way to stop a network in mid-run, and to get its memory back. */
  function end(problem: LabelProblem = 'cancelled'): void {
    answer?.(failure(problem));
    cancelTimer();
    worker?.terminate();
    worker = undefined;
  }

  function endAfter(milliseconds: number): void {
    cancelTimer();
    cancelTimer = clock.after(milliseconds, () => end('broken'));
  }

  function ask(picture: LabelPicture, onProgress: OnProgress): void {
    worker ??= newWorker();
    worker.onerror = () => end('broken');
    worker.onmessage = ({ data }: MessageEvent<LabelReply>) => {
      endAfter('progress' in data ? HUNG_AFTER_MS : IDLE_AFTER_MS);
      if ('progress' in data) onProgress(data.progress);
      else if (!data.result.ok && data.result.problem === 'broken') end('broken');
      else answer?.(data.result);
    };
    endAfter(HUNG_AFTER_MS);
    const request: LabelRequest = { picture, urls, cacheName: cacheNameFor(site) };
    worker.postMessage(request, picture instanceof Blob ? [] : [...picture]);
  }

  return {
    ...store,
    remove(): ReturnType<LabelReader['remove']> {
      end();
      return store.remove();
    },
    async read(
      picture: LabelPicture,
      signal: AbortSignal,
      onProgress: OnProgress,
    ): Promise<Result<ReadLabel, LabelProblem>> {
      if (answer) end();
      if (picture instanceof Blob && picture.size > MAX_PHOTO_MEGABYTES * 1e6) return failure('too-many-bytes');
      return new Promise((resolve) => {
        const cancel = (): void => end();
        answer = (result) => {
          answer = undefined;
          signal.removeEventListener('abort', cancel);
          resolve(result);
        };
        signal.addEventListener('abort', cancel);
        try {
          ask(picture, onProgress);
          if (signal.aborted) cancel();
        } catch {
          end('broken');
        }
      });
    },
    dispose: () => end(),
  };
}
