import type { Barcode } from '../../domain/barcode';
import type { Lookup } from '../../domain/lookup';
import type { CalorieProvider, LookupOptions } from '../../ports/calorie-provider';
import type { Priority } from '../../ports/network';

interface Flight {
  readonly answer: Promise<Lookup>;
  readonly controller: AbortController;
  readonly priority: Priority;
  passengers: number;
}

/** Callers who want the same code at the same time share one lookup, which is cancelled when the last one leaves. */
export function sharedInFlight(source: CalorieProvider): CalorieProvider {
  const flights = new Map<Barcode, Flight>();

  function flightFor(barcode: Barcode, priority: Priority): Flight {
    const current = flights.get(barcode);
    // A background lookup may be held back, so a live one does not wait for it.
    const isQuickEnough = current?.priority === 'live' || priority === 'background';
    if (current && isQuickEnough && !current.controller.signal.aborted) return current;
    const controller = new AbortController();
    const answer = source.lookUp(barcode, { signal: controller.signal, priority }).finally(() => {
      if (flights.get(barcode) === flight) flights.delete(barcode);
    });
    const flight: Flight = { answer, controller, priority, passengers: 0 };
    flights.set(barcode, flight);
    return flight;
  }

  return {
    lookUp(barcode: Barcode, { signal, priority = 'live' }: LookupOptions): Promise<Lookup> {
      if (signal.aborted) return source.lookUp(barcode, { signal });
      const flight = flightFor(barcode, priority);
      const leave = (): void => {
        if (--flight.passengers === 0) flight.controller.abort();
      };
      flight.passengers++;
      signal.addEventListener('abort', leave);
      return flight.answer.finally(() => signal.removeEventListener('abort', leave));
    },
  };
}
