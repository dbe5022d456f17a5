import { useEffect, useEffectEvent, useState } from 'react';
import type { Barcode } from '../../../domain/barcode';
import type { Candidates } from '../../../domain/codes/code-input';
import { type Lookup, productOf } from '../../../domain/lookup';
import type { CalorieProvider } from '../../../ports/calorie-provider';

/** Some typed digits can be two codes. When the first names no product, this tries the second. */
export function useOtherReading(
  calories: CalorieProvider,
  barcode: Barcode,
  entered: Candidates | undefined,
  answer: Lookup | undefined,
  onFound: (other: Barcode) => void,
): { lookup: Lookup | undefined; other: Barcode | undefined } {
  const [second, setSecond] = useState<{ after: Lookup; lookup: Lookup }>();
  const found = useEffectEvent(onFound);
  const other = entered?.includes(barcode) ? entered.find((candidate) => candidate !== barcode) : undefined;
  const isMiss = answer?.kind === 'not-found' || answer?.kind === 'not-food';
  const toTry = isMiss && entered?.[0] === barcode ? other : undefined;

  useEffect(() => {
    if (!toTry || !answer) return;
    const request = new AbortController();
    void calories.lookUp(toTry, { signal: request.signal }).then((lookup) => {
      if (request.signal.aborted) return;
      if (productOf(lookup)) found(toTry);
      else setSecond({ after: answer, lookup: lookup.kind === 'unavailable' ? lookup : answer });
    });
    return () => request.abort();
  }, [calories, toTry, answer]);

  if (!toTry) return { lookup: answer, other };
  return { lookup: second?.after === answer ? second?.lookup : undefined, other };
}
