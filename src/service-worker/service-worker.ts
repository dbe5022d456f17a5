// Keeps each version of the app in a cache of its own. Workbox's precache is not used, because it deletes the old
// version's files as soon as a new one takes over, which breaks a tab that is still running the old one.
declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: { url: string; revision: string | null }[] };

const files = self.__WB_MANIFEST;
// Other copies of the app may live under other paths of the same origin.
const cachePrefix = `snackscan ${self.registration.scope} `;
// The page names every other file by its hash, so its own hash stands for the whole version.
const cacheName = cachePrefix + files.find(({ url }) => url === 'index.html')?.revision;

function languageIn(url: string): string | undefined {
  return /assets\/catalogue-(\w+)-/.exec(url)?.[1];
}

/** Of the languages, only those that an earlier version was used in. Any other is kept when it is first used. */
async function filesToKeep(): Promise<typeof files> {
  const names = (await caches.keys()).filter((name) => name.startsWith(cachePrefix));
  const kept = await Promise.all(names.map(async (name) => (await caches.open(name)).keys()));
  const used = new Set([undefined, ...kept.flat().map(({ url }) => languageIn(url))]);
  return files.filter(({ url }) => used.has(languageIn(url)));
}

async function keepThisVersion(): Promise<void> {
  const wanted = await filesToKeep();
  const cache = await caches.open(cacheName);
  // A file without a hash in its name must not come from the browser's HTTP cache.
  const requests = new Map(
    wanted.map(({ url, revision }) => [url, new Request(url, { cache: revision ? 'reload' : 'default' })]),
  );
  await cache.addAll([...requests.values()]);
}

/** Only when no other tab is open, because any of them could be running an old version. */
async function dropOldVersions(loadingTab: string): Promise<void> {
  // This waits until the new page has replaced the one before it.
  const loaded = await self.clients.get(loadingTab);
  const tabs = await self.clients.matchAll({ type: 'window' });
  if (!loaded || tabs.some(({ id }) => id !== loadingTab)) return;
  // Caches are listed in the order of their making, so a version that is waiting comes after this one.
  const names = (await caches.keys()).filter((name) => name.startsWith(cachePrefix));
  await Promise.all(names.slice(0, Math.max(0, names.indexOf(cacheName))).map((name) => caches.delete(name)));
}

async function page(request: Request): Promise<Response> {
  const kept = await caches.match('index.html', { cacheName, ignoreVary: true });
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
async function file(request: Request, event: ExtendableEvent): Promise<Response> {
  const isInAnyCache = isHashed(request.url) || isLabelReader(request.url);
  const kept = await caches.match(request, { ignoreVary: true, ...(!isInAnyCache && { cacheName }) });
  if (kept) return kept;
  const response = await fetch(request);
  if (response.ok && isHashed(request.url)) {
    const copy = response.clone();
    event.waitUntil(caches.open(cacheName).then((cache) => cache.put(request, copy)));
  }
  return response;
}

self.addEventListener('install', (event) => event.waitUntil(keepThisVersion()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  const { takeOver, used }: { takeOver?: boolean; used?: string } = event.data;
  if (takeOver) event.waitUntil(self.skipWaiting());
  if (used && isHashed(used)) event.waitUntil(file(new Request(used), event));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { scope } = self.registration;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/, '');
  // A browser may stop a service worker in the middle of a long download.
  if (isLabelReader(request.url) && path.endsWith('.bin')) return;
  if (request.mode !== 'navigate') {
    event.respondWith(file(request, event));
  } else if (path === '' || path === 'index.html') {
    event.respondWith(page(request));
    event.waitUntil(dropOldVersions(event.resultingClientId));
  }
});

export type {};
