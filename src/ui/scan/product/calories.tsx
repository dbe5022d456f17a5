import { type PropsWithChildren, type ReactNode, useState } from 'react';
import { type Helping, helpingOf } from '../../../domain/diary-entry';
import { type EnergyUnit, energyIn, type Kilocalories } from '../../../domain/energy';
import { knownPortions, largestAmount, type Measure, nutrientsIn, type Portion } from '../../../domain/portion';
import { MACRONUTRIENTS, type Nutrients, type Product } from '../../../domain/product';
import { NumberField, readNumber, Select } from '../../common/field';
import { onFirstClick } from '../../common/first-click';
import { editableNumber, formatEnergy, formatGrams, formatNumber, formatPortion } from '../../common/format';
import { Notice } from '../../common/notice';
import { NUTRIENT_NAMES, omissionsFrom, warningsAbout } from '../../common/product-text';

interface CaloriesProps {
  readonly product: Product;
  readonly unit: EnergyUnit;
  readonly onLog: (helping: Helping) => void;
}

const ALWAYS_LISTED: readonly string[] = ['fat', 'carbohydrate', 'protein'];

function Macronutrients({ nutrients }: { nutrients: Nutrients }): ReactNode {
  return (
    <dl className="macronutrients">
      {MACRONUTRIENTS.filter((name) => nutrients[name] !== undefined || ALWAYS_LISTED.includes(name)).map((name) => (
        <div key={name}>
          <dt>{NUTRIENT_NAMES[name]}</dt>
          <dd>{nutrients[name] === undefined ? 'unknown' : formatGrams(nutrients[name])}</dd>
        </div>
      ))}
    </dl>
  );
}

/** The figure for a portion, and the control that sets the portion. The children go right under the figure. */
export function Calories({ product, unit, onLog, children }: PropsWithChildren<CaloriesProps>): ReactNode {
  const [choice, setChoice] = useState<{ measure: Measure; typed: string }>();
  const bases = knownPortions(product);
  // A newer answer can take away the measure that was chosen.
  const basis = bases.find(({ measure }) => measure === choice?.measure) ?? (bases[0] as Portion);
  const { measure } = basis;
  const typed = choice?.measure === measure ? choice.typed : editableNumber(basis.amount);
  const amount = readNumber(typed, largestAmount(measure), 'above zero');
  const portion: Portion = amount.ok ? { amount: amount.value, measure } : basis;
  const nutrients = nutrientsIn(product, portion);
  const omissions = omissionsFrom(product);
  const warnings = warningsAbout(product, unit);

  function log(): void {
    const helping = amount.ok && helpingOf(product, portion);
    if (helping) onLog(helping);
  }

  function changeMeasure(name: string): void {
    const next = bases.find((one) => one.measure === name);
    if (next) setChoice({ measure: next.measure, typed: editableNumber(next.amount) });
  }

  const { energy } = nutrients;
  if (energy === undefined) return null;
  return (
    <>
      <p className="figure" aria-live="polite" aria-atomic="true">
        <strong>{formatNumber(energyIn(energy, unit))}</strong> <span className="figure-unit">{unit}</span>{' '}
        <span className="figure-basis">
          per {formatPortion(product, portion)}
          {product.prepared && ', as prepared'}
        </span>
      </p>
      {warnings.length > 0 && (
        <Notice kind="warning">
          <strong>Warning: this figure may be wrong.</strong> {warnings.join(' ')} Check the label.
        </Notice>
      )}
      {children}
      <ul className="bases">
        {bases
          .filter((one) => one.measure !== measure || one.amount !== portion.amount)
          .map((one) => (
            <li key={one.measure}>
              <strong>{formatEnergy(nutrientsIn(product, one).energy as Kilocalories, unit)}</strong> per{' '}
              {formatPortion(product, one)}
            </li>
          ))}
      </ul>
      {omissions.length > 0 && <p className="small muted">{omissions.join(' ')}</p>}
      <div className="portion">
        <NumberField
          label="Amount"
          value={typed}
          aria-invalid={!amount.ok}
          onChange={(event) => setChoice({ measure, typed: event.target.value })}
        />
        <Select label="Measure" value={measure} onChange={(event) => changeMeasure(event.target.value)}>
          {bases.map((one) => (
            <option key={one.measure} value={one.measure}>
              {one.measure === product.unit ? one.measure : `${one.measure}s`}
            </option>
          ))}
        </Select>
        <button type="button" className="primary" disabled={!amount.ok} onClick={onFirstClick(log)}>
          Log {amount.ok ? formatEnergy(energy, unit) : 'it'}
        </button>
      </div>
      {!amount.ok && typed !== '' && (
        <p className="field-problem" role="alert">
          {amount.problem}
        </p>
      )}
      <Macronutrients nutrients={nutrients} />
    </>
  );
}
