import { type ReactNode, useState } from 'react';
import { type Helping, plainCalories } from '../../domain/diary/diary-entry';
import { type EnergyUnit, energyFrom } from '../../domain/energy';
import { largestAmount } from '../../domain/portions/portion';
import { MAX_NAME } from '../../domain/records';
import { Field, NumberField, problemIn, readNumber, textIn } from '../common/controls/field';
import { useTranslator } from '../common/language/language';
import { useSingleFlight } from '../common/use-single-flight';

/** `onAdd` resolves to whether it was saved. What was typed stays until it has been. */
export function PlainCaloriesForm({
  unit,
  onAdd,
}: {
  unit: EnergyUnit;
  onAdd: (helping: Helping) => Promise<boolean>;
}): ReactNode {
  const t = useTranslator();
  const [problem, setProblem] = useState<string>();
  const oneAtATime = useSingleFlight();

  async function add(form: HTMLFormElement): Promise<void> {
    const energy = readNumber(t, textIn(form, 'energy'), largestAmount('kcal'), 'above zero');
    setProblem(problemIn(energy));
    if (energy.ok && (await onAdd(plainCalories(textIn(form, 'name') || t('Snack'), energyFrom(energy.value, unit)))))
      form.reset();
  }

  return (
    <section className="card stack">
      <h2>{t('Add calories without a product')}</h2>
      <form
        className="plain-calories"
        onSubmit={(event) => {
          event.preventDefault();
          const form = event.currentTarget;
          oneAtATime(() => add(form));
        }}
      >
        <Field name="name" label={t('Name (optional)')} maxLength={MAX_NAME} />
        <NumberField name="energy" label={t('Energy ({unit})', { unit })} problem={problem} />
        <button type="submit">{t('Add')}</button>
      </form>
    </section>
  );
}
