import type { Barcode } from '../../domain/barcode';
import { type Listeners, listeners } from '../../domain/listeners';
import type { Lookup } from '../../domain/lookup';
import type { CalorieProvider, LookupOptions } from '../../ports/calorie-provider';

interface Flight {
  readonly answer: Promise<Lookup>;
  readonly controller: AbortController;
  readonly isLive: boolean;
  /** Each hears of early answers. */
  readonly passengers: Listeners<Lookup>;
}

/** Callers who want the same code at the same time share one lookup, which is cancelled when the last one leaves. */
export function sharedInFlight(source: CalorieProvider): CalorieProvider {
  const flights = new Map<Barcode, Flight>();

  function flightFor(barcode: Barcode, options: LookupOptions): Flight {
    const current = flights.get(barcode);
    const isLive = options.priority !== 'background';
    // A background lookup may be held back, so a live one does not wait for it.
    if (current && (current.isLive || !isLive) && !current.controller.signal.aborted) return current;
    const controller = new AbortController();
    const passengers = listeners<Lookup>();
    const answer = source
      .lookUp(barcode, { ...options, signal: controller.signal, onEarlyAnswer: passengers.emit })
      .finally(() => {
        if (flights.get(barcode) === flight) flights.delete(barcode);
      });
    const flight: Flight = { answer, controller, isLive, passengers };
    flights.set(barcode, flight);
    return flight;
  }

  return {
    lookUp(barcode: Barcode, options: LookupOptions): Promise<Lookup> {
      const { signal, onEarlyAnswer } = options;
      if (signal.aborted) return source.lookUp(barcode, options);
      const { answer, controller, passengers } = flightFor(barcode, options);
      const unsubscribe = passengers.add((early) => onEarlyAnswer?.(early));
      const leave = (): void => {
        unsubscribe();
        if (passengers.count() === 0) controller.abort();
      };
      signal.addEventListener('abort', leave);
      return answer.finally(() => signal.removeEventListener('abort', leave));
    },
  };
}
