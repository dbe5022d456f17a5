import type { BrowserContext, Route } from '@playwright/test';
import { foundReply, missReply } from '../../testing/samples';
import { knownSnacks } from '../../testing/snacks';

type Answer = (route: Route) => Promise<void>;

export interface Services {
  /** Records of Open Food Facts, by code. */
  readonly products: Map<string, object>;
  readonly usdaFoods: object[];
  readonly requests: URL[];
  /** Answers in place of Open Food Facts while it is set. */
  instead?: Answer;
  lookups(): string[];
}

/** Answers every request to an outside host. */
export async function mockServices(context: BrowserContext): Promise<Services> {
  const services: Services = {
    products: knownSnacks(),
    usdaFoods: [],
    requests: [],
    lookups: () => services.requests.flatMap(({ pathname }) => /v3\.6\/product\/(\d+)/.exec(pathname)?.[1] ?? []),
  };

  await context.route(/^https:/, (route) => {
    const url = new URL(route.request().url());
    services.requests.push(url);
    if (url.host === 'api.nal.usda.gov') return route.fulfill({ json: { foods: services.usdaFoods } });
    if (url.host !== 'world.openfoodfacts.org') return route.abort();
    if (services.instead) return services.instead(route);
    if (url.pathname === '/cgi/search.pl') {
      return route.fulfill({
        json: { products: [...services.products].map(([code, record]) => ({ code, ...record })) },
      });
    }
    const record = services.products.get(url.pathname.split('/').at(-1) ?? '');
    return route.fulfill(record ? { json: foundReply(record) } : { status: 404, json: missReply() });
  });
  return services;
}
