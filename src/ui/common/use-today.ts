import { useEffect, useState } from 'react';
import type { Day } from '../../domain/day';
import type { Clock } from '../../ports/clock';

/** Asked often rather than once at midnight, because sleep and travel both move midnight. */
const CHECK_EVERY_MS = 10_000;

export function useToday(clock: Clock): Day {
  const [today, setToday] = useState(clock.today);
  useEffect(() => {
    function check(): void {
      setToday(clock.today());
      cancel = clock.after(CHECK_EVERY_MS, check);
    }
    let cancel = clock.after(0, check);
    return () => cancel();
  }, [clock]);
  return today;
}
