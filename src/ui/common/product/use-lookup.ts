import { useEffect, useEffectEvent, useState } from 'react';
import type { Barcode } from '../../../domain/barcode';
import type { Lookup } from '../../../domain/lookup';
import type { CalorieProvider } from '../../../ports/calorie-provider';

export interface LookupState {
  /** While waiting, an older copy or the last attempt's answer. */
  readonly lookup?: Lookup;
  readonly isWaiting: boolean;
}

/** For one barcode: give the component a key. `onAnswer` also hears of a lookup that was cancelled. */
export function useLookup(
  calories: CalorieProvider,
  barcode: Barcode,
  onAnswer?: (lookup: Lookup) => void,
): LookupState & { retry: () => void } {
  const [state, setState] = useState<LookupState>({ isWaiting: true });
  const [attempt, setAttempt] = useState(0);
  const report = useEffectEvent((lookup: Lookup) => onAnswer?.(lookup));

  // biome-ignore lint/correctness/useExhaustiveDependencies: a new attempt is what asks again.
  useEffect(() => {
    const request = new AbortController();
    const { signal } = request;
    const show = (next: LookupState): unknown => signal.aborted || setState(next);
    setState((last) => ({ ...last, isWaiting: true }));
    void calories
      .lookUp(barcode, { signal, onEarlyAnswer: (lookup: Lookup) => show({ lookup, isWaiting: true }) })
      .then((lookup) => {
        show({ lookup, isWaiting: false });
        report(lookup);
      });
    return () => request.abort();
  }, [calories, barcode, attempt]);

  return { ...state, retry: () => setAttempt((count) => count + 1) };
}
