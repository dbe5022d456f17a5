import { type ReactNode, useState } from 'react';
import { type Helping, plainCalories } from '../../domain/diary/diary-entry';
import { type EnergyUnit, energyFrom } from '../../domain/energy';
import { largestAmount } from '../../domain/portions/portion';
import { MAX_NAME } from '../../domain/records';
import { Field, NumberField, problemIn, readNumber, textIn } from '../common/controls/field';
import { useTranslator } from '../common/language/language';
import { useSingleFlight } from '../common/use-single-flight';
import { NutrientFields, type NutrientProblems, readNutrients } from './nutrient-fields';

/** `onAdd` resolves to whether it was saved. What was typed stays until it has been. */
export function PlainCaloriesForm({
  unit,
  onAdd,
}: {
  unit: EnergyUnit;
  onAdd: (helping: Helping) => Promise<boolean>;
}): ReactNode {
  const t = useTranslator();
  const [problems, setProblems] = useState<NutrientProblems & { energy?: string }>({});
  const oneAtATime = useSingleFlight();

  async function add(form: HTMLFormElement): Promise<void> {
    const energy = readNumber(t, textIn(form, 'energy'), largestAmount('kcal'), 'above zero');
    const grams = readNutrients(t, form);
    setProblems({ energy: problemIn(energy), ...(!grams.ok && grams.problem) });
    if (!energy.ok || !grams.ok) return;
    const name = textIn(form, 'name') || t('Snack');
    if (await onAdd(plainCalories(name, energyFrom(energy.value, unit), grams.value))) form.reset();
  }

  return (
    <section className="card stack">
      <h2>{t('Add calories without a product')}</h2>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          const form = event.currentTarget;
          oneAtATime(() => add(form));
        }}
      >
        <div className="fields">
          <Field name="name" label={t('Name (optional)')} maxLength={MAX_NAME} />
          <NumberField name="energy" label={t('Energy ({unit})', { unit })} problem={problems.energy} />
        </div>
        <NutrientFields problems={problems} />
        <p className="row">
          <button type="submit">{t('Add')}</button>
          <span className="small muted">{t('Leave empty what you do not know.')}</span>
        </p>
      </form>
    </section>
  );
}
