import type { Barcode } from '../../domain/barcode';
import { type Lookup, lookupOf, type Outage, productOf, SLOW_AFTER_MS } from '../../domain/lookup';
import { withDetailsFrom } from '../../domain/product';
import type { CalorieProvider, LookupOptions } from '../../ports/calorie-provider';
import type { Clock } from '../../ports/clock';

/** Lets the second source stand in while the first is slow or down. */
export interface StandIn {
  readonly clock: Clock;
  /** Its allowance is small, so it is not spent on a code that it is unlikely to have. */
  readonly mayHave: (barcode: Barcode) => boolean;
}

/** Either record may know of an allergen that the other lacks. */
function joined(figures: Lookup, other: Lookup | undefined): Lookup {
  const [product, details] = [productOf(figures), productOf(other)];
  return product && details ? lookupOf(withDetailsFrom(details, product)) : figures;
}

function bestOf(answer: Lookup, further: Lookup): Lookup {
  if (further.outage?.reason === 'cancelled') return further;
  if (further.kind === 'found') return joined(further, answer);
  const best = answer.kind === 'not-found' && further.kind === 'no-calories' ? further : joined(answer, further);
  const outage = further.outage ?? answer.outage;
  return outage && best.kind !== 'not-food' ? { ...best, outage } : best;
}

function halfAnswer(further: Lookup | undefined, outage?: Outage): Lookup | undefined {
  return further?.kind === 'found' ? { ...further, isHalf: true, ...(outage && { outage }) } : undefined;
}

/** Asks the second source when the first has no calories. */
export function withFallback(first: CalorieProvider, second: CalorieProvider, standIn?: StandIn): CalorieProvider {
  /** So that each Retry during an outage does not ask again. */
  const unknownToSecond = new Set<Barcode>();

  return {
    async lookUp(barcode: Barcode, options: LookupOptions): Promise<Lookup> {
      let asked: Promise<Lookup> | undefined;
      let heard: Lookup | undefined;
      function askSecond(): Promise<Lookup> {
        asked ??= second.lookUp(barcode, options).then((further) => {
          if (further.kind === 'not-found' || further.kind === 'no-calories') unknownToSecond.add(barcode);
          heard = further;
          return further;
        });
        return asked;
      }

      const isOfUse = options.priority !== 'background' && !unknownToSecond.has(barcode);
      const cover = isOfUse && standIn?.mayHave(barcode) ? standIn : undefined;
      const isNeeded = (): boolean => cover !== undefined && !options.hasFigures?.();
      let isWaiting = true;
      const cancelTimer = cover?.clock.after(SLOW_AFTER_MS, async () => {
        const half = isNeeded() && halfAnswer(await askSecond());
        if (half && isWaiting) options.onEarlyAnswer?.(half);
      });
      const answer = await first.lookUp(barcode, options);
      isWaiting = false;
      cancelTimer?.();

      if (answer.kind === 'found' || answer.kind === 'not-food') return joined(answer, heard);
      if (answer.kind !== 'unavailable') return bestOf(answer, await askSecond());
      const isDown = answer.outage.reason !== 'offline' && answer.outage.reason !== 'cancelled';
      return halfAnswer(isDown && isNeeded() ? await askSecond() : heard, answer.outage) ?? answer;
    },
  };
}
