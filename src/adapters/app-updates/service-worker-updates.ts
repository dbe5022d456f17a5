import { listeners } from '../../domain/listeners';
import type { AppUpdates } from '../../ports/services/app-updates';

/** On a first visit the page loads its files before there is a service worker to see them. */
function reportUsedFiles(workers: ServiceWorkerContainer, signal: AbortSignal): void {
  const observer = new PerformanceObserver((loaded) => {
    for (const { name } of loaded.getEntries())
      if (name.startsWith(origin)) workers.controller?.postMessage({ used: name });
  });
  observer.observe({ type: 'resource', buffered: true });
  signal.addEventListener('abort', () => observer.disconnect());
}

/** Registers the service worker that keeps the app for use offline. With no address, there are never updates. */
export function serviceWorkerUpdates(url: string | undefined): AppUpdates & { dispose(): void } {
  const changes = listeners();
  const life = new AbortController();
  const { signal } = life;
  let registration: ServiceWorkerRegistration | undefined;
  /** Another tab has accepted an update, and this one still runs the old version. */
  let isBehind = false;

  async function register(workers: ServiceWorkerContainer, address: string): Promise<void> {
    let { controller } = workers;
    const onControllerChange = (): void => {
      if (controller) isBehind = true;
      else reportUsedFiles(workers, signal);
      ({ controller } = workers);
      changes.emit();
    };
    workers.addEventListener('controllerchange', onControllerChange, { signal });

    const current = await workers.register(address);
    const follow = (): void => current.installing?.addEventListener('statechange', () => changes.emit(), { signal });
    registration = current;
    follow();
    current.addEventListener('updatefound', follow, { signal });
    // An installed app can stay open for weeks.
    const check = (): unknown => document.hidden || current.update().catch(() => undefined);
    document.addEventListener('visibilitychange', check, { signal });
    changes.emit();
  }

  // Where service workers are missing or blocked, the app works as an ordinary page.
  if (url)
    Promise.resolve()
      .then(() => register(navigator.serviceWorker, url))
      .catch(() => undefined);

  return {
    isWaiting: () => isBehind || Boolean(registration?.waiting && registration.active),
    onChange: changes.add,
    accept(): void {
      const waiting = registration?.waiting;
      if (!waiting) location.reload();
      waiting?.addEventListener('statechange', () => waiting.state === 'activated' && location.reload());
      waiting?.postMessage({ takeOver: true });
    },
    dispose: () => life.abort(),
  };
}
