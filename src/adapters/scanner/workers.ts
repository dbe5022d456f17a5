// A worker has its own entry point, so each reader gets one, and the one that is not chosen is never downloaded.

export function autoWorker(): Worker {
  return new Worker(new URL('./auto.worker.ts', import.meta.url), { type: 'module' });
}

export function zxingWorker(): Worker {
  return new Worker(new URL('./zxing.worker.ts', import.meta.url), { type: 'module' });
}
