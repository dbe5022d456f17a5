import type { Barcode } from '../../domain/barcode';
import type { Lookup } from '../../domain/lookup';
import { USDA } from '../../domain/product';
import type { CalorieProvider, LookupOptions } from '../../ports/calorie-provider';
import type { Network } from '../../ports/network';
import type { Preferences } from '../../ports/services/preferences';
import { storedForms } from './usda-codes';

const SEARCH_URL = 'https://api.nal.usda.gov/fdc/v1/foods/search';
/** USDA's public key, good for about ten calls. It revokes any other key that is published. */
const PUBLIC_KEY = 'DEMO_KEY';

export function usda(network: Network, preferences: Preferences): CalorieProvider {
  return {
    async lookUp(barcode: Barcode, { signal, priority }: LookupOptions): Promise<Lookup> {
      const { usdaKey = PUBLIC_KEY } = await preferences.read();
      const words = storedForms(barcode)
        .map((digits) => `gtinUpc:${digits}`)
        .join(' OR ');
      const query = new URLSearchParams({ api_key: usdaKey, dataType: 'Branded', query: words });
      const sent = await network.get(`${SEARCH_URL}?${query}`, signal, priority);
      if (!sent.ok) return { kind: 'unavailable', outage: { service: USDA, ...sent.problem } };
      // Few scans get this far, so the first screen does without the rules for a reply.
      return import('./usda-reply').then(
        ({ lookupIn }) => lookupIn(sent, barcode),
        () => ({ kind: 'unavailable', outage: { service: USDA, reason: 'unreachable' } }),
      );
    },
  };
}
