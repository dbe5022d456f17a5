import { useEffect, useState } from 'react';
import { SLOW_AFTER_MS } from '../../../domain/lookup';
import type { Clock } from '../../../ports/clock';

export function useIsSlow(clock: Clock, isWaiting: boolean): boolean {
  const [isSlow, setIsSlow] = useState(false);
  useEffect(() => {
    if (isWaiting) return clock.after(SLOW_AFTER_MS, () => setIsSlow(true));
    setIsSlow(false);
  }, [clock, isWaiting]);
  return isWaiting && isSlow;
}
