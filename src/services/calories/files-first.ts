import type { Barcode } from '../../domain/barcode';
import { type Lookup, lookupOf, productOf } from '../../domain/lookup';
import { hasCalories, type Product, withDetailsFrom } from '../../domain/product';
import type { CalorieProvider, LookupOptions } from '../../ports/calorie-provider';
import type { Clock } from '../../ports/clock';
import type { FiledProduct, ProductFiles } from '../../ports/product-files';

/** How long a failure of the service is held back, so that it does not flash up just ahead of the files' answer. */
export const GRACE_MS = 300;
/** How long the service's figures, which are already showing, wait to be joined by the files' allergens. */
export const JOIN_WITHIN_MS = 2000;

function dated(product: Product, { exportedOn }: FiledProduct): Extract<Lookup, { product: Product }> {
  return { ...lookupOf(product), exportedOn };
}

/** The service's word is the newer, where it has had its say. Either may know of an allergen that the other lacks. */
function combined(answer: Lookup, filed: FiledProduct | undefined): Lookup {
  if (!filed || answer.kind === 'not-food') return answer;
  const current = productOf(answer);
  const isUnheard = answer.outage !== undefined || answer.isHalf;
  if (current && !(isUnheard && hasCalories(filed.product)))
    return { ...answer, ...lookupOf(withDetailsFrom(filed.product, current)) };
  return {
    ...dated(current ? withDetailsFrom(current, filed.product) : filed.product, filed),
    ...(answer.kind === 'not-found' ? { isGone: true } : answer.outage && { outage: answer.outage }),
  };
}

/** Shows what the product files know at once. The source is asked all the same, and neither waits for the other. */
export function filesFirst(files: ProductFiles, source: CalorieProvider, clock: Clock): CalorieProvider {
  return {
    async lookUp(barcode: Barcode, options: LookupOptions): Promise<Lookup> {
      const { signal, onEarlyAnswer } = options;
      let filed: FiledProduct | undefined;
      let heard: Lookup | undefined;
      let isFinding = true;
      function show(lookup: Lookup | undefined): void {
        heard = lookup;
        if (lookup) onEarlyAnswer?.(combined(lookup, filed));
        else if (filed) onEarlyAnswer?.(dated(filed.product, filed));
      }

      const finding = files.find(barcode).then((found) => {
        // Too late, when the answer has been given without it.
        if (!isFinding) return;
        [filed, isFinding] = [found, false];
        if (found) show(heard);
      });
      const hasFigures = (): boolean => Boolean(options.hasFigures?.() || (filed && hasCalories(filed.product)));
      const answer = await source.lookUp(barcode, { ...options, hasFigures, onEarlyAnswer: show });

      if (isFinding && !signal.aborted) {
        heard = answer;
        const isFound = answer.kind === 'found';
        if (isFound) show(answer);
        await new Promise<void>((resolve) => {
          const cancelTimer = isFound ? clock.after(JOIN_WITHIN_MS, finish) : clock.after(GRACE_MS, () => show(answer));
          function finish(): void {
            cancelTimer();
            signal.removeEventListener('abort', finish);
            resolve();
          }
          signal.addEventListener('abort', finish);
          void finding.then(finish);
        });
      }
      isFinding = false;
      return combined(answer, filed);
    },
  };
}
