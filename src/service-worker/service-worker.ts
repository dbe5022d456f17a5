// Keeps each version of the app in a cache of its own. Workbox's precache is not used, because it deletes the old
// version's files as soon as a new one takes over, which breaks a tab that is still running the old one.
import { fetchWhole, isOfItsKind, startFilesOf } from './whole-files';

declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: { url: string; revision: string | null }[] };

const files = self.__WB_MANIFEST;
// Other copies of the app may live under other paths of the same origin.
const cachePrefix = `snackscan ${self.registration.scope} `;
// The page names every other file by its hash, so its own hash stands for the whole version.
const cacheName = cachePrefix + files.find(({ url }) => url === 'index.html')?.revision;

function languageIn(url: string): string | undefined {
  return /assets\/catalogue-(\w+)-/.exec(url)?.[1];
}

/** In the order of their making. */
async function versions(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(cachePrefix));
}

/** Of the languages, only those that an earlier version was used in. Any other is kept when it is first used. */
async function filesToKeep(): Promise<typeof files> {
  const kept = await Promise.all((await versions()).map(async (name) => (await caches.open(name)).keys()));
  const used = new Set([undefined, ...kept.flat().map(({ url }) => languageIn(url))]);
  return files.filter(({ url }) => used.has(languageIn(url)));
}

/** All or nothing: a host in the middle of an upload has some files of each version. The browser tries again later. */
async function keepThisVersion(): Promise<void> {
  const fetched = await Promise.all(
    (await filesToKeep()).map(async ({ url, revision }) => {
      // A file without a hash in its name must not come from the browser's HTTP cache.
      const { response, isWhole } = await fetchWhole(new Request(url, { cache: revision ? 'reload' : 'default' }));
      if (!isWhole || (url === 'index.html' && !(await isThisVersion(response))))
        throw new Error(`${url} is not whole`);
      return { url, response };
    }),
  );
  const cache = await caches.open(cacheName);
  await Promise.all(fetched.map(({ url, response }) => cache.put(url, response)));
}

async function isThisVersion(page: Response): Promise<boolean> {
  const needed = await startFilesOf(page);
  return needed.length > 0 && needed.every((name) => files.some(({ url }) => url === name));
}

/** A tab that runs an older version finds its files in that version's cache. */
async function keptCopy(request: RequestInfo, names: readonly string[]): Promise<Response | undefined> {
  const { url } = new Request(request);
  for (const name of names) {
    const kept = await caches.match(request, { cacheName: name, ignoreVary: true });
    if (kept && isOfItsKind(url, kept)) return kept;
  }
  return undefined;
}

async function canStart(version: string): Promise<boolean> {
  const page = await keptCopy('index.html', [version]);
  const needed = page ? await startFilesOf(page) : [];
  return needed.length > 0 && (await Promise.all(needed.map((url) => keptCopy(url, [version])))).every(Boolean);
}

/** An app that cannot start cannot ask for consent to its update. */
async function install(): Promise<void> {
  await keepThisVersion();
  const [oldest = cacheName] = await versions();
  if (!(await canStart(oldest))) await self.skipWaiting();
}

/** Only when no other tab is open, because any of them could be running an old version. */
async function dropOldVersions(loadingTab: string): Promise<void> {
  // This waits until the new page has replaced the one before it.
  const loaded = await self.clients.get(loadingTab);
  const tabs = await self.clients.matchAll({ type: 'window' });
  if (!loaded || tabs.some(({ id }) => id !== loadingTab)) return;
  // A version that is waiting comes after this one.
  const names = await versions();
  await Promise.all(names.slice(0, Math.max(0, names.indexOf(cacheName))).map((name) => caches.delete(name)));
}

/** A copy that is damaged is fetched again. Failing that, the host's own page may still work. */
async function page(request: Request): Promise<Response> {
  const isSound =
    (await canStart(cacheName)) ||
    (await keepThisVersion().then(
      () => true,
      () => false,
    ));
  const kept = isSound && (await keptCopy('index.html', [cacheName]));
  // Some hosts redirect index.html to the folder, and a browser refuses a redirected reply for a page.
  return kept ? new Response(kept.body, kept) : fetch(request);
}

function isHashed(url: string): boolean {
  return url.startsWith(`${self.registration.scope}assets/`);
}

/** The label reader keeps its own files, in a cache that outlasts a version and that Settings can remove. */
function isLabelReader(url: string): boolean {
  return url.startsWith(`${self.registration.scope}label-reader/`);
}

/** Fakes and the second reader are not fetched ahead. They are kept once they have been used. */
async function hashedFile(request: Request, event: ExtendableEvent): Promise<Response> {
  const kept = (await keptCopy(request, [cacheName])) ?? (await keptCopy(request, await versions()));
  if (kept) return kept;
  const { response, isWhole } = await fetchWhole(request);
  const copy = response.clone();
  if (isWhole) event.waitUntil(caches.open(cacheName).then((cache) => cache.put(request, copy)));
  // The host has probably moved on to a later version, which the page can then offer.
  else event.waitUntil(self.registration.update().catch(() => undefined));
  return response;
}

async function otherFile(request: Request): Promise<Response> {
  const where = isLabelReader(request.url) ? {} : { cacheName };
  return (await caches.match(request, { ignoreVary: true, ...where })) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  const { takeOver, used }: { takeOver?: boolean; used?: string } = event.data;
  if (takeOver) event.waitUntil(self.skipWaiting());
  if (used && isHashed(used)) event.waitUntil(hashedFile(new Request(used), event));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { scope } = self.registration;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/, '');
  // A browser may stop a service worker in the middle of a long download.
  if (isLabelReader(request.url) && path.endsWith('.bin')) return;
  // The product files are checked and kept by their own adapter.
  if (path.startsWith('products/')) return;
  if (request.mode !== 'navigate') {
    event.respondWith(isHashed(request.url) ? hashedFile(request, event) : otherFile(request));
  } else if (path === '' || path === 'index.html') {
    event.respondWith(page(request));
    event.waitUntil(dropOldVersions(event.resultingClientId));
  }
});
