import type { Barcode } from '../domain/barcode';
import type { Unsubscribe } from '../domain/listeners';
import { failure, type Result, success } from '../domain/result';
import { type BarcodeScanner, MAX_PHOTO_MEGABYTES, type PhotoProblem, type ScanEvent } from '../ports/barcode-scanner';
import type { Clock } from '../ports/clock';
import type { Steerable } from '../ports/services/wiring';
import { DEMO_SNACKS, type DemoSnack } from './demo-snacks';
import { snackTurns } from './snack-turns';

const LOOK_EVERY_MS = 100;

/** Looks at no pixels: it gives the codes of the snacks in turn, and finds the current one in any picture. */
export function fakeScanner(clock: Clock, snacks: readonly DemoSnack[] = DEMO_SNACKS): BarcodeScanner & Steerable {
  const turns = snackTurns('Code to emit', snacks, clock);

  return {
    subscribe(listener: (event: ScanEvent) => void): Unsubscribe {
      let shown: Barcode | undefined;
      function look(): void {
        cancel = clock.after(LOOK_EVERY_MS, look);
        const before = shown;
        shown = turns.current()?.barcode;
        listener({ kind: 'view' });
        if (shown && shown !== before) listener({ kind: 'barcode', barcode: shown });
      }
      let cancel = clock.after(LOOK_EVERY_MS, look);
      return () => cancel();
    },

    async readPhoto(file: Blob, signal?: AbortSignal): Promise<Result<Barcode, PhotoProblem>> {
      if (signal?.aborted) return failure('broken');
      if (file.size > MAX_PHOTO_MEGABYTES * 1e6) return failure('too-many-bytes');
      if (!file.type.startsWith('image/')) return failure('not-a-picture');
      const snack = turns.current();
      return snack ? success(snack.barcode) : failure('no-barcode');
    },

    dials: [turns.dial],
  };
}
