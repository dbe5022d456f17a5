import type { BrowserContext, Route } from '@playwright/test';
import { foundReply, inputSet, missReply, withSets } from '../../testing/samples';

export const CRISPS = '9520000481735';
export const JUICE = '9528306147256';
export const CHOCOLATE = '9524173650929';
export const UNKNOWN = '9526592038418';

export function snack(name: string, kcalPer100: number, fields: object = {}): object {
  return { product_name: name, ...withSets(inputSet('100g', { 'energy-kcal': kcalPer100 })), ...fields };
}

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
    products: new Map([
      [CRISPS, snack('Crisps', 500, { brands: 'Example Farm', serving_size: '30 g', quantity: '150 g' })],
      [JUICE, snack('Juice', 44, { serving_size: '250 ml', quantity: '1 l' })],
      [CHOCOLATE, snack('Chocolate', 560, { allergens_tags: ['en:milk'], traces_tags: ['en:nuts'] })],
    ]),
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
