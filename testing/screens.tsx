// What a component test gives a screen: the real services and providers, on a fake clock, disk and network.
import type { ReactNode } from 'react';
import { expect } from 'vitest';
import { type Locator, page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { Router } from 'wouter';
import { memoryLocation } from 'wouter/memory-location';
import { openFoodFacts } from '../src/adapters/calories/open-food-facts';
import { openFoodFactsSearch } from '../src/adapters/calories/open-food-facts-search';
import { usda } from '../src/adapters/calories/usda';
import { type Barcode, isAmerican } from '../src/domain/barcode';
import { failure, success } from '../src/domain/result';
import { DEFAULT_SETTINGS } from '../src/domain/settings';
import { fakeCamera } from '../src/fakes/fake-camera';
import { fakeLabelReader } from '../src/fakes/fake-label-reader';
import { fakeProductFiles } from '../src/fakes/fake-product-files';
import { fakeScanner } from '../src/fakes/fake-scanner';
import { manualClock } from '../src/fakes/manual-clock';
import { memoryStorage } from '../src/fakes/memory-storage';
import type { Network, Sent } from '../src/ports/network';
import type { Storage, StorageProblem } from '../src/ports/storage';
import { cached } from '../src/services/calories/cached';
import { filesFirst } from '../src/services/calories/files-first';
import { ownFirst } from '../src/services/calories/own-first';
import { savedSearch } from '../src/services/calories/saved-search';
import { withFallback } from '../src/services/calories/with-fallback';
import { storedDiary } from '../src/services/diary/stored-diary';
import { storedOwnProducts } from '../src/services/own-products/stored-own-products';
import { storedPreferences } from '../src/services/preferences/stored-preferences';
import { storedScanHistory } from '../src/services/scan-history/stored-scan-history';
import { storedUserData } from '../src/services/user-data/stored-user-data';
import { Language } from '../src/ui/common/language/language';
import { foundReply, live, missReply } from './samples';
import { knownSnacks } from './snacks';
import '../src/ui/theme.css';
import '../src/ui/common/controls/controls.css';

/** What lies outside the app. A test changes it as it goes. */
export interface Outside {
  readonly products: Map<string, object>;
  readonly usdaFoods: object[];
  readonly requests: URL[];
  /** Answers in place of the services, unless it gives undefined. */
  instead?: (url: URL) => Sent | Promise<Sent> | undefined;
  diskProblem?: StorageProblem;
}

export function reply(body: unknown, status: number = 200): Sent {
  return success({ status, body: typeof body === 'string' ? body : JSON.stringify(body) });
}

function networkTo(outside: Outside): Network {
  function answer({ host, pathname }: URL): Sent {
    if (host === 'api.nal.usda.gov') return reply({ foods: outside.usdaFoods });
    const all = [...outside.products].map(([code, record]) => ({ code, ...record }));
    if (pathname === '/cgi/search.pl') return reply({ products: all });
    const record = all.find(({ code }) => pathname.endsWith(`/${code}`));
    return record ? reply(foundReply(record)) : reply(missReply(), 404);
  }
  return {
    async get(address: string): Promise<Sent> {
      const url = new URL(address);
      outside.requests.push(url);
      return outside.instead?.(url) ?? answer(url);
    },
    onReconnect: () => () => undefined,
  };
}

// biome-ignore lint/nursery/useExplicitReturnType: the type is the list below.
export function fakePorts(now: string = '2026-03-10T12:00:00Z') {
  const outside: Outside = { products: knownSnacks(), usdaFoods: [], requests: [] };
  const clock = manualClock(Date.parse(now));
  const network = networkTo(outside);
  const disk = memoryStorage();
  const storage: Storage = {
    ...disk,
    update: async (ranges, decide) =>
      outside.diskProblem ? failure(outside.diskProblem) : disk.update(ranges, decide),
  };
  const caller = { language: 'en', appVersion: '1' };
  const preferences = storedPreferences(storage, clock);
  const ownProducts = storedOwnProducts(storage, clock);
  const history = storedScanHistory(storage, clock);
  const sources = withFallback(openFoodFacts(network, caller), usda(network, preferences), {
    clock,
    mayHave: isAmerican,
  });
  const products = fakeProductFiles(clock);
  const calories = ownFirst(ownProducts, cached(filesFirst(products, sources, clock), storage, clock, caller));
  return {
    ...{ outside, clock, storage, products, calories, preferences, ownProducts, history },
    camera: fakeCamera(clock),
    scanner: fakeScanner(clock, []),
    labels: fakeLabelReader(clock),
    diary: storedDiary(storage, clock),
    userData: storedUserData(storage, clock),
    savedSearch: savedSearch(ownProducts, storage),
    onlineSearch: openFoodFactsSearch(network, caller),
    onScanFor: (): void => undefined,
    settings: DEFAULT_SETTINGS,
    unit: DEFAULT_SETTINGS.energyUnit,
    /** Leaves behind what scanning these codes would. */
    async haveScanned(...codes: Barcode[]): Promise<void> {
      for (const code of codes) await history.record(code, await calories.lookUp(code, live()));
    },
  };
}

/** Gives the screen an address of its own, and a way to ask where it has led. */
export async function show(
  screen: ReactNode,
  path: string = '/',
  language: string = 'en',
): Promise<() => string | undefined> {
  const { hook, history } = memoryLocation({ path, record: true });
  await render(
    <Language choice={language}>
      <Router hook={hook}>{screen}</Router>
    </Language>,
  );
  return () => history.at(-1);
}

export const button = (name: string | RegExp): Locator => page.getByRole('button', { name, exact: true });
export const link = (name: string | RegExp): Locator => page.getByRole('link', { name });
export const field = (label: string | RegExp): Locator => page.getByLabelText(label);
export const alert = (): Locator => page.getByRole('alert');

export async function see(text: string | RegExp, within: Locator | HTMLElement = document.body): Promise<void> {
  await expect.element(within).toHaveTextContent(text);
}

export async function seeList(items: Locator, texts: readonly (string | RegExp)[]): Promise<void> {
  const expected = texts.map((text) => (typeof text === 'string' ? text : expect.stringMatching(text)));
  await expect.poll(() => items.elements().map(({ textContent }) => textContent.trim())).toEqual(expected);
}
