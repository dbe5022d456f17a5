import { useEffect, useEffectEvent, useState } from 'react';
import type { Barcode } from '../../../domain/barcode';
import type { BarcodeScanner, ScanEvent } from '../../../ports/barcode-scanner';
import type { Clock } from '../../../ports/clock';

type View = Omit<Extract<ScanEvent, { kind: 'view' }>, 'kind'>;

/** Bridges the frames in which a barcode is missed, so that its outline does not flicker. */
const LINGER_MS = 500;
/** A snack on its way into view is blurred for a moment, which needs no advice. */
const ADVISE_AFTER_MS = 700;

/** Listens to the scanner for as long as the component is shown. */
export function useLiveScan(
  scanner: BarcodeScanner,
  clock: Clock,
  onBarcode: (barcode: Barcode) => void,
  onBroken: () => void,
): View {
  const [view, setView] = useState<View>({});
  const announce = useEffectEvent(onBarcode);
  const giveUp = useEffectEvent(onBroken);

  useEffect(() => {
    let troubleSince: number | undefined;
    let cancelFade = (): void => {};

    function fade(): void {
      troubleSince = undefined;
      setView({});
    }

    const unsubscribe = scanner.subscribe((event) => {
      if (event.kind === 'broken') return giveUp();
      if (event.kind === 'barcode') return announce(event.barcode);
      if (!event.outline && !event.trouble) return;
      troubleSince = event.trouble && (troubleSince ?? clock.now());
      const hasLasted = troubleSince !== undefined && clock.now() - troubleSince >= ADVISE_AFTER_MS;
      const next = { outline: event.outline, trouble: hasLasted ? event.trouble : undefined };
      // A scanner at rest repeats its view, which needs no rendering.
      setView((shown) => (shown.outline === next.outline && shown.trouble === next.trouble ? shown : next));
      cancelFade();
      cancelFade = clock.after(LINGER_MS, fade);
    });
    return () => {
      unsubscribe();
      cancelFade();
      fade();
    };
  }, [scanner, clock]);

  return view;
}
