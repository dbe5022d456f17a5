import { useEffect, useState } from 'react';
import type { Unsubscribe } from '../../domain/listeners';

/** Loads a value, and again on each change. It is undefined until this very `load` has answered. */
export function useLoaded<Value>(
  load: () => Promise<Value>,
  onChange?: (listener: () => void) => Unsubscribe,
): Value | undefined {
  const [loaded, setLoaded] = useState<{ by: unknown; value: Value }>();

  useEffect(() => {
    let latest = 0;
    async function refresh(): Promise<void> {
      const turn = ++latest;
      const value = await load();
      if (turn === latest) setLoaded({ by: load, value });
    }
    void refresh();
    const unsubscribe = onChange?.(refresh);
    return () => {
      latest++;
      unsubscribe?.();
    };
  }, [load, onChange]);

  return loaded?.by === load ? loaded.value : undefined;
}
