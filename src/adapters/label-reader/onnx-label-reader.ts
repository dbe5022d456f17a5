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

/** Runs PP-OCR in a worker, which lasts while it is kept warm, or else from a picture until it is idle. */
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
  const keepers = new Set<AbortSignal>();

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

  function endWhenIdle(): void {
    if (keepers.size > 0) cancelTimer();
    else endAfter(IDLE_AFTER_MS);
  }

  function send(picture?: LabelPicture): Worker {
    worker ??= newWorker();
    worker.onerror = () => end('broken');
    const request: LabelRequest = { picture, urls, cacheName: cacheNameFor(site) };
    worker.postMessage(request, picture instanceof Blob ? [] : [...(picture ?? [])]);
    return worker;
  }

  function warmUp(): void {
    try {
      if (!worker) send();
    } catch {
      // The first picture will meet the same trouble, and report it.
      end();
    }
  }

  function ask(picture: LabelPicture, onProgress: OnProgress): void {
    endAfter(HUNG_AFTER_MS);
    send(picture).onmessage = ({ data }: MessageEvent<LabelReply>) => {
      if ('progress' in data) {
        endAfter(HUNG_AFTER_MS);
        onProgress(data.progress);
      } else if (!data.result.ok && data.result.problem === 'broken') end('broken');
      else {
        endWhenIdle();
        answer?.(data.result);
      }
    };
  }

  return {
    ...store,
    keepWarm(signal: AbortSignal): void {
      if (signal.aborted) return;
      keepers.add(signal);
      signal.addEventListener('abort', () => {
        keepers.delete(signal);
        if (keepers.size === 0 && !answer) end();
      });
      if (!answer) cancelTimer();
      warmUp();
    },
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
        const cancel = (): void => {
          end();
          if (keepers.size > 0) warmUp();
        };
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
