import type { Barcode } from '../../domain/barcode';
import { listeners, type Unsubscribe } from '../../domain/listeners';
import { failure, type Result, success } from '../../domain/result';
import {
  type BarcodeScanner,
  MAX_PHOTO_MEGABYTES,
  type PhotoProblem,
  type ScanEvent,
} from '../../ports/barcode-scanner';
import type { Camera } from '../../ports/camera';
import type { Clock } from '../../ports/clock';
import { interpret } from './interpret';
import { LiveScan } from './live-scan';
import { type RemoteReader, remoteReader } from './remote-reader';

export function workerScanner(
  camera: Camera,
  clock: Clock,
  newWorker: () => Worker,
): BarcodeScanner & { dispose(): void } {
  const events = listeners<ScanEvent>();
  const photoReaders = new Set<RemoteReader>();
  let live: { readonly scan: LiveScan; readonly stopWatching: Unsubscribe } | undefined;

  function start(): void {
    const scan = new LiveScan(remoteReader(newWorker, clock), clock, events.emit);
    live = { scan, stopWatching: camera.onFrame((frame) => void scan.offer(frame)) };
  }

  function stop(): void {
    live?.stopWatching();
    live?.scan.end();
    live = undefined;
  }

  return {
    subscribe(listener: (event: ScanEvent) => void): Unsubscribe {
      const remove = events.add(listener);
      if (live) live.scan.forgiveCrashes();
      else start();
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
