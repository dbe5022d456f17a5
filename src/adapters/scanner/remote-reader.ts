import { type Remote, wrap } from 'comlink';
import type { Clock } from '../../ports/clock';
import type { ReaderApi } from './reader-api';

/** Long enough to download the worker on a slow line, or to read the largest photo on a slow phone. */
export const HUNG_AFTER_MS = 45_000;

export interface RemoteReader {
  /** One call at a time. Gives undefined if the worker crashes, hangs or is ended; the next call starts a new one. */
  call<Value>(action: (api: Remote<ReaderApi>) => Promise<Value>): Promise<Value | undefined>;
  end(): void;
}

/** Owns one worker, which starts on the first call. */
export function remoteReader(newWorker: () => Worker, clock: Clock): RemoteReader {
  let running: { worker: Worker; api: Remote<ReaderApi> } | undefined;
  let abandonCall = (): void => {};

  function end(): void {
    running?.worker.terminate();
    running = undefined;
    abandonCall();
  }

  function api(): Remote<ReaderApi> {
    if (!running) {
      const worker = newWorker();
      worker.addEventListener('error', end);
      running = { worker, api: wrap<ReaderApi>(worker) };
    }
    return running.api;
  }

  return {
    async call<Value>(action: (api: Remote<ReaderApi>) => Promise<Value>): Promise<Value | undefined> {
      const cancelTimer = clock.after(HUNG_AFTER_MS, end);
      try {
        return await new Promise<Value | undefined>((resolve, reject) => {
          abandonCall = () => resolve(undefined);
          action(api()).then(resolve, reject);
        });
      } catch {
        end();
        return undefined;
      } finally {
        cancelTimer();
      }
    },
    end,
  };
}
