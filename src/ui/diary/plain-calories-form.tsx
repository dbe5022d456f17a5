import { type ReactNode, useState } from 'react';
import { type Helping, plainCalories } from '../../domain/diary-entry';
import { type EnergyUnit, energyFrom } from '../../domain/energy';
import { largestAmount } from '../../domain/portion';
import { MAX_NAME } from '../../domain/records';
import { Field, NumberField, problemIn, readNumber, textIn } from '../common/field';
import { useSingleFlight } from '../common/use-single-flight';

/** `onAdd` resolves to whether it was saved. What was typed stays until it has been. */
export function PlainCaloriesForm({
  unit,
  onAdd,
}: {
  unit: EnergyUnit;
  onAdd: (helping: Helping) => Promise<boolean>;
}): ReactNode {
  const [problem, setProblem] = useState<string>();
  const oneAtATime = useSingleFlight();

  async function add(form: HTMLFormElement): Promise<void> {
    const energy = readNumber(textIn(form, 'energy'), largestAmount('kcal'), 'above zero');
    setProblem(problemIn(energy));
    if (energy.ok && (await onAdd(plainCalories(textIn(form, 'name') || 'Snack', energyFrom(energy.value, unit)))))
      form.reset();
  }

  return (
    <section className="card stack">
      <h2>Add calories without a product</h2>
      <form
        className="plain-calories"
        onSubmit={(event) => {
          event.preventDefault();
          const form = event.currentTarget;
          oneAtATime(() => add(form));
        }}
      >
        <Field name="name" label="Name (optional)" maxLength={MAX_NAME} />
        <NumberField name="energy" label={`Energy (${unit})`} problem={problem} />
        <button type="submit">Add</button>
      </form>
    </section>
  );
}
