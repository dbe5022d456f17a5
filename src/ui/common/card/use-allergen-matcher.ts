import { useEffect, useState } from 'react';
import type { AllergenMatcher } from '../../../domain/allergens/allergens';

export type MatcherState = AllergenMatcher | 'loading' | 'failed' | undefined;

/** The words of so many languages are a large download, which only those who watch for an allergen need. */
export function useAllergenMatcher(isNeeded: boolean): MatcherState {
  const [loaded, setLoaded] = useState<MatcherState>('loading');
  useEffect(() => {
    if (isNeeded) import('../../../domain/allergens/allergen-matching').then(setLoaded, () => setLoaded('failed'));
  }, [isNeeded]);
  return isNeeded ? loaded : undefined;
}
