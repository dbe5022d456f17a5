import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { compose } from './compose';
import { choicesIn, languageOf } from './composition/configuration';
import { dialsOf, dispose, type Graph } from './composition/graph';
import { App } from './ui/app';
import { Language } from './ui/common/language/language';
import { CouldNotLoad, UnknownOptions } from './ui/shell/start-problems';

const root = createRoot(document.getElementById('app') as HTMLElement);
let running: Graph | undefined;
let runningQuery: string | undefined;
let lastStart: Promise<void> = Promise.resolve();

/** Composes the graph that the address names, in place of the one that is running. */
async function start(): Promise<void> {
  if (runningQuery === location.search) return;
  runningQuery = location.search;
  const oldDials = running ? dialsOf(running) : [];
  if (running) dispose(running);
  running = undefined;
  const choices = choicesIn(location.search, import.meta.env.DEV);
  if (!choices.ok)
    return root.render(
      <Language>
        <UnknownOptions unknown={choices.problem} />
      </Language>,
    );

  running = await compose({
    use: choices.value,
    language: languageOf(navigator.language),
    appVersion: import.meta.env.APP_VERSION,
    serviceWorkerUrl: import.meta.env.PROD ? './service-worker.js' : undefined,
  });
  const { ports } = running;
  const dials = dialsOf(running);
  for (const dial of dials) dial.turnTo((oldDials.find(({ label }) => label === dial.label) ?? dial).position());
  // Rendered at once, so that no screen is left holding a port that has been disposed of.
  flushSync(() =>
    root.render(
      <StrictMode>
        <App ports={ports} choices={choices.value} dials={dials} onRewire={rewire} />
      </StrictMode>,
    ),
  );
}

function restart(): void {
  lastStart = lastStart.then(start).catch(() =>
    root.render(
      <Language>
        <CouldNotLoad />
      </Language>,
    ),
  );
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
