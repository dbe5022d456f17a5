import { transfer } from 'comlink';
import type { Barcode } from '../../domain/barcode';
import { type Agreement, weighRead } from '../../domain/codes/agreement';
import { listeners, type Unsubscribe } from '../../domain/listeners';
import { failure, type Result, success } from '../../domain/result';
import {
  type BarcodeScanner,
  MAX_PHOTO_MEGABYTES,
  type PhotoProblem,
  type ScanEvent,
} from '../../ports/barcode-scanner';
import type { Camera, Frame } from '../../ports/camera';
import type { Clock } from '../../ports/clock';
import { interpret } from './interpret';
import type { Reading } from './readers/picture-reader';
import { type RemoteReader, remoteReader } from './remote-reader';

const MOST_CRASHES_IN_A_ROW = 3;
/** Once a code is announced, the page needs the processor for a moment more than the reader does. */
const FRAMES_OF_REST = 3;

export function workerScanner(
  camera: Camera,
  clock: Clock,
  newWorker: () => Worker,
): BarcodeScanner & { dispose(): void } {
  const events = listeners<ScanEvent>();
  const frameReader = remoteReader(newWorker, clock);
  const photoReaders = new Set<RemoteReader>();
  let stopWatching: Unsubscribe | undefined;
  let agreement: Agreement = {};
  let newest: Frame | undefined;
  let isReading = false;
  let crashes = 0;
  let framesToSkip = 0;

  function report(reading: Reading): void {
    const { read, ...view } = interpret(reading);
    events.emit({ kind: 'view', ...view });
    if (!read) return;
    const weighed = weighRead(agreement, { ...read, at: clock.now() });
    agreement = weighed.agreement;
    if (!weighed.announce) return;
    newest = undefined;
    framesToSkip = FRAMES_OF_REST;
    events.emit({ kind: 'barcode', barcode: weighed.announce });
  }

  async function readFrame(frame: Frame): Promise<void> {
    const watching = stopWatching;
    // The camera may have stopped since it offered the frame.
    const bitmap = await frame.take().catch(() => undefined);
    if (!bitmap || !stopWatching) return bitmap?.close();
    const reading = await frameReader.call((api) => api.readFrame(transfer(bitmap, [bitmap])));
    if (watching !== stopWatching) return;
    crashes = reading ? 0 : crashes + 1;
    if (reading) report(reading);
    else if (crashes === MOST_CRASHES_IN_A_ROW) events.emit({ kind: 'broken' });
  }

  /** One frame at a time. Of those offered meanwhile, only the newest is read. */
  async function onFrame(offered: Frame): Promise<void> {
    if (framesToSkip-- > 0) return;
    newest = offered;
    if (isReading) return;
    isReading = true;
    while (newest && crashes < MOST_CRASHES_IN_A_ROW) {
      const frame = newest;
      newest = undefined;
      await readFrame(frame);
    }
    isReading = false;
  }

  function stop(): void {
    stopWatching?.();
    stopWatching = undefined;
    newest = undefined;
    agreement = {};
    framesToSkip = 0;
    frameReader.end();
  }

  return {
    subscribe(listener: (event: ScanEvent) => void): Unsubscribe {
      const remove = events.add(listener);
      crashes = 0;
      stopWatching ??= camera.onFrame(onFrame);
      return () => {
        remove();
        if (events.count() === 0) stop();
      };
    },

    /** A photo gets a worker of its own, so scanning goes on, and the memory is returned afterwards. */
    async readPhoto(file: Blob, signal?: AbortSignal): Promise<Result<Barcode, PhotoProblem>> {
      if (signal?.aborted) return failure('broken');
      if (file.size > MAX_PHOTO_MEGABYTES * 1e6) return failure('too-many-bytes');
      const reader = remoteReader(newWorker, clock);
      photoReaders.add(reader);
      signal?.addEventListener('abort', reader.end);
      const reading = await reader.call(async (api) => await api.readPhoto(file));
      signal?.removeEventListener('abort', reader.end);
      photoReaders.delete(reader);
      reader.end();
      if (!reading?.ok) return failure(reading?.problem ?? 'broken');
      const { read, trouble = 'no-barcode' } = interpret(reading.value);
      return read ? success(read.barcode) : failure(trouble);
    },

    dispose(): void {
      stop();
      for (const reader of photoReaders) reader.end();
    },
  };
}
