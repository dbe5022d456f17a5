import { type ReactNode, useReducer, useState } from 'react';
import type { Barcode } from '../../domain/barcode';
import type { EnergyUnit } from '../../domain/energy';
import { productOf } from '../../domain/lookup';
import type { BarcodeScanner } from '../../ports/barcode-scanner';
import type { CalorieProvider } from '../../ports/calorie-provider';
import type { Camera } from '../../ports/camera';
import type { Clock } from '../../ports/clock';
import type { Dial } from '../../ports/services/wiring';
import { Select } from '../common/controls/field';
import { useTranslator } from '../common/language/language';
import { headlineOf, outageMessage } from '../common/messages';
import { ProductList } from '../common/product/product-list';
import { useLookup } from '../common/product/use-lookup';
import { Viewfinder } from '../common/viewfinder/viewfinder';

export interface TryItProps {
  readonly camera: Camera;
  readonly scanner: BarcodeScanner;
  readonly calories: CalorieProvider;
  readonly clock: Clock;
  readonly dials: readonly Dial[];
  readonly unit: EnergyUnit;
}

function Answer({ calories, barcode, unit }: Pick<TryItProps, 'calories' | 'unit'> & { barcode: Barcode }): ReactNode {
  const t = useTranslator();
  const { lookup } = useLookup(calories, barcode);
  const product = productOf(lookup);
  if (product) return <ProductList products={[product]} unit={unit} />;
  return (
    <p className="card">
      <strong>{headlineOf(t, lookup)}</strong>{' '}
      <span className="muted">{lookup?.outage ? outageMessage(t, lookup.outage) : barcode}</span>
    </p>
  );
}

/** A small viewfinder, and the dials of whichever fakes are running. */
export function TryIt({ camera, scanner, calories, clock, dials, unit }: TryItProps): ReactNode {
  const t = useTranslator();
  const [scan, setScan] = useState<{ barcode: Barcode; count: number }>();
  const [showing, showAgain] = useReducer((count: number) => count + 1, 0);
  const onBarcode = (barcode: Barcode): void => setScan((last) => ({ barcode, count: (last?.count ?? 0) + 1 }));

  /** A snack that is held in view is read once. A new viewfinder reads it anew. */
  function scanAgain(): void {
    setScan(undefined);
    showAgain();
  }

  return (
    <div className="stack try-it">
      <div lang={t.language}>
        <Viewfinder key={showing} {...{ camera, scanner, clock, onBarcode }} />
      </div>
      <div className="fields">
        {dials.map((dial) => (
          <Select
            key={dial.label}
            label={dial.label}
            value={dial.position()}
            onChange={(event) => {
              dial.turnTo(event.target.value);
              scanAgain();
            }}
          >
            {dial.positions.map((position) => (
              <option key={position}>{position}</option>
            ))}
          </Select>
        ))}
        <button type="button" onClick={scanAgain}>
          Scan again
        </button>
      </div>
      {dials.length === 0 && (
        <p className="small muted">Switch the camera or the network to a fake, and you can steer it here.</p>
      )}
      {scan ? (
        <div className="stack" lang={t.language}>
          <Answer key={scan.count} barcode={scan.barcode} {...{ calories, unit }} />
        </div>
      ) : (
        <p className="card muted">Nothing has been read yet.</p>
      )}
    </div>
  );
}
