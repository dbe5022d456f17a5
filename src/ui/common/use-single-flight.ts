import { useRef } from 'react';

/** Ignores a second tap while the first is still being saved. Disabling the button instead would lose the focus. */
export function useSingleFlight(): (action: () => Promise<void>) => void {
  const isBusy = useRef(false);
  return (action: () => Promise<void>): void => {
    if (isBusy.current) return;
    isBusy.current = true;
    void action().finally(() => {
      isBusy.current = false;
    });
  };
}
