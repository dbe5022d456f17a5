import { type PropsWithChildren, type ReactNode, useState } from 'react';
import type { Day } from '../../../domain/day';
import { type Helping, helpingOf } from '../../../domain/diary/diary-entry';
import { type EnergyUnit, energyIn, type Kilocalories } from '../../../domain/energy';
import { knownPortions, largestAmount, nutrientsIn, type Portion } from '../../../domain/portions/portion';
import { type Food, MACRONUTRIENTS, type Nutrients } from '../../../domain/product';
import { mapResult, type Result } from '../../../domain/result';
import { NumberField, readAmount, Select, withinLimits } from '../controls/field';
import { Notice } from '../controls/notice';
import { useTranslator } from '../language/language';
import type { Translator } from '../language/translator';
import { asPrepared, formatBasis, formatCount, formatGrams, measureName } from '../product/format';
import { nutrientNames, omissionsFrom, warningsAbout } from '../product/product-text';
import { LogButtons, type LogDayProps } from './log-buttons';
import './card.css';

interface CaloriesProps extends LogDayProps {
  readonly product: Food;
  /** For a food with several measures: the same food, with each as its serving. They stand in for its own. */
  readonly servings?: readonly Food[];
  readonly unit: EnergyUnit;
  readonly onLog: (helping: Helping, day: Day) => void;
}

/** One way to count the food. `basis` is the portion that it starts at, which is `count` of it. */
interface Counting {
  readonly id: string;
  readonly name: string;
  readonly food: Food;
  readonly basis: Portion;
  readonly count: number;
}

const ALWAYS_LISTED: readonly string[] = ['fat', 'carbohydrate', 'protein'];

function countingsOf(t: Translator, food: Food, servings: readonly Food[] | undefined): Counting[] {
  return knownPortions(food).flatMap((basis) => {
    const plain = { id: basis.measure, name: measureName(t, basis.measure), food, basis, count: basis.amount };
    const inPieces = (one: Food): Counting[] =>
      one.servingPieces
        ? [{ id: servings ? one.servingPieces.name : 'piece', ...one.servingPieces, food: one, basis }]
        : [];
    if (basis.measure !== 'serving') return plain;
    return servings?.flatMap(inPieces) ?? [plain, ...inPieces(food)];
  });
}

/** An amount that names its own unit, such as "2 oz", overrules the measure beside it. */
function readPortion(t: Translator, typed: string, { food, basis, count }: Counting): Result<Portion, string> {
  const read = readAmount(
    t,
    typed,
    knownPortions(food).some(({ measure }) => measure === food.unit) ? food.unit : undefined,
  );
  if (!read.ok) return read;
  const { amount, unit } = read.value;
  const measure = unit ?? basis.measure;
  return mapResult(withinLimits(t, amount, largestAmount(measure), 'above zero'), () => ({
    amount: unit ? amount : (amount * basis.amount) / count,
    measure,
  }));
}

function Macronutrients({ nutrients }: { nutrients: Nutrients }): ReactNode {
  const t = useTranslator();
  const names = nutrientNames(t);
  return (
    <dl className="macronutrients">
      {MACRONUTRIENTS.filter((name) => nutrients[name] !== undefined || ALWAYS_LISTED.includes(name)).map((name) => (
        <div key={name}>
          <dt>{names[name]}</dt>
          <dd>{nutrients[name] === undefined ? t('unknown') : formatGrams(t, nutrients[name])}</dd>
        </div>
      ))}
    </dl>
  );
}

/** The figure for a portion, and the control that sets the portion. The children go under that control. */
export function Calories({
  product: food,
  servings,
  unit,
  onLog,
  children,
  ...logDay
}: PropsWithChildren<CaloriesProps>): ReactNode {
  const t = useTranslator();
  const [choice, setChoice] = useState<{ id: string; typed?: string }>();
  const countings = countingsOf(t, food, servings);
  // A newer answer can take away the measure that was chosen.
  const counting = countings.find(({ id }) => id === choice?.id) ?? (countings[0] as Counting);
  const { id, food: product } = counting;
  const typed = (choice?.id === id ? choice.typed : undefined) ?? formatCount(t, counting.count);
  const read = readPortion(t, typed, counting);
  const portion = read.ok ? read.value : counting.basis;
  const nutrients = nutrientsIn(product, portion);
  const omissions = omissionsFrom(t, product);
  const warnings = warningsAbout(t, product, unit);

  function log(day: Day): void {
    const helping = helpingOf(product, portion);
    if (helping) onLog(helping, day);
  }

  const { energy } = nutrients;
  if (energy === undefined) return null;
  return (
    <>
      <p className="figure" aria-live="polite" aria-atomic="true">
        <strong>{t.number(energyIn(energy, unit))}</strong> <span className="figure-unit">{unit}</span>{' '}
        <span className="figure-basis">{asPrepared(t, formatBasis(t, product, portion), product.prepared)}</span>
      </p>
      {warnings.length > 0 && (
        <Notice kind="warning">
          <strong>{t('Warning: this figure may be wrong.')}</strong> {warnings.join(' ')} {t('Check the label.')}
        </Notice>
      )}
      <div className="portion">
        <NumberField
          label={t('Amount')}
          value={typed}
          aria-invalid={!read.ok}
          onChange={(event) => setChoice({ id, typed: event.target.value })}
        />
        <Select label={t('Measure')} value={id} onChange={(event) => setChoice({ id: event.target.value })}>
          {countings.map((one) => (
            <option key={one.id} value={one.id}>
              {one.name}
            </option>
          ))}
        </Select>
        <LogButtons energy={read.ok ? t.energy(energy, unit) : undefined} onLog={log} {...logDay} />
      </div>
      {!read.ok && typed !== '' && (
        <p className="field-problem" role="alert">
          {read.problem}
        </p>
      )}
      {children}
      <ul className="bases">
        {knownPortions(product)
          .filter((one) => one.measure !== portion.measure || one.amount !== portion.amount)
          .map((one) => (
            <li key={one.measure}>
              <strong>{t.energy(nutrientsIn(product, one).energy as Kilocalories, unit)}</strong>{' '}
              {formatBasis(t, product, one)}
            </li>
          ))}
      </ul>
      {omissions.length > 0 && <p className="small muted">{omissions.join(' ')}</p>}
      <Macronutrients nutrients={nutrients} />
    </>
  );
}
