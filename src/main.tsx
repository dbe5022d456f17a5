import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { compose } from './compose';
import type { Graph } from './composition/assembly';
import { type Configuration, languageOf, optionsIn } from './composition/configuration';
import { App } from './ui/app';
import type { AppPorts } from './ui/app-ports';
import { CouldNotLoad, UnknownOptions } from './ui/shell/start-problems';

const root = createRoot(document.getElementById('app') as HTMLElement);
let running: Graph<AppPorts> | undefined;
let runningQuery: string | undefined;
let lastStart: Promise<void> = Promise.resolve();

function readConfiguration(): Configuration {
  return {
    options: optionsIn(location.search, import.meta.env.DEV),
    language: languageOf(navigator.language),
    appVersion: import.meta.env.APP_VERSION,
    serviceWorkerUrl: import.meta.env.PROD ? './service-worker.js' : undefined,
  };
}

/** Composes the graph that the address names, in place of the one that is running. */
async function start(): Promise<void> {
  if (runningQuery === location.search) return;
  runningQuery = location.search;
  const old = running;
  old?.dispose();
  const composed = await compose(readConfiguration());
  running = composed.ok ? composed.value : undefined;
  if (!composed.ok) return root.render(<UnknownOptions choices={composed.problem} />);

  const { ports, wiring, dials } = composed.value;
  for (const dial of dials)
    dial.turnTo(old?.dials.find(({ label }) => label === dial.label)?.position() ?? dial.position());
  // Rendered at once, so that no screen is left holding a port that has been disposed of.
  flushSync(() =>
    root.render(
      <StrictMode>
        <App ports={ports} wiring={wiring} dials={dials} onRewire={rewire} />
      </StrictMode>,
    ),
  );
}

function restart(): void {
  lastStart = lastStart.then(start).catch(() => root.render(<CouldNotLoad />));
}

function rewire(query: string): void {
  history.pushState(null, '', `${location.pathname}${query}${location.hash}`);
  restart();
}

const NEEDED = ['Worker', 'OffscreenCanvas', 'createImageBitmap', 'AbortController', 'structuredClone'];

if (NEEDED.every((name) => Reflect.get(window, name)) && 'findLast' in Array.prototype) {
  addEventListener('popstate', restart);
  restart();
} else {
  // This uncovers the page's own sentence about old browsers.
  document.getElementById('starting')?.remove();
}
