import { type ReactNode, useState } from 'react';
import { toDay } from '../../domain/day';
import { type DiaryEntry, type EntryChanges, plainCalories } from '../../domain/diary/diary-entry';
import { type EnergyUnit, energyFrom, energyIn, type Kilocalories } from '../../domain/energy';
import { largestAmount } from '../../domain/portions/portion';
import { Field, NumberField, problemIn, readNumber, textIn } from '../common/controls/field';
import { useTranslator } from '../common/language/language';
import { measureName } from '../common/product/format';
import { NutrientFields, type NutrientProblems, readNutrients } from './nutrient-fields';

interface EntryEditorProps {
  readonly entry: DiaryEntry;
  readonly unit: EnergyUnit;
  /** Resolves to whether it was saved. */
  readonly onEdit: (changes: EntryChanges) => Promise<boolean>;
  readonly onClose: () => void;
}

export function EntryEditor({ entry, unit, onEdit, onClose }: EntryEditorProps): ReactNode {
  const t = useTranslator();
  const [problems, setProblems] = useState<NutrientProblems & { amount?: string; day?: string }>({});
  const { measure, servingPieces } = entry;
  const perAmount = servingPieces?.count ?? 1;
  const isPlain = measure === 'kcal';
  const [before] = useState({
    day: entry.day,
    typed: t.editable(isPlain ? energyIn(entry.amount as Kilocalories, unit) : entry.amount * perAmount),
  });

  async function save(form: HTMLFormElement): Promise<void> {
    const typed = textIn(form, 'amount');
    const amount = readNumber(
      t,
      typed,
      largestAmount(measure),
      'above zero',
      measure === 'g' || measure === 'ml' ? measure : undefined,
    );
    const day = toDay(textIn(form, 'day'));
    const grams = readNutrients(t, form, entry);
    setProblems({
      ...(!grams.ok && grams.problem),
      amount: problemIn(amount),
      day: day ? undefined : t('Choose a whole date, with a four-digit year.'),
    });
    if (!amount.ok || !day || !grams.ok) return;
    // Only what was changed is sent, so that rounding or another tab's edit is left alone.
    const changes: EntryChanges = {
      ...(typed !== before.typed && { amount: isPlain ? energyFrom(amount.value, unit) : amount.value / perAmount }),
      ...(day !== before.day && { day }),
    };
    // Plain calories keep the grams that the form shows, whatever the energy becomes.
    const energy = (changes.amount ?? entry.amount) as Kilocalories;
    const { each } = plainCalories(entry.name, energy, grams.value);
    const hasGrams = Object.keys({ ...entry.each, ...each }).length > 1;
    if (await onEdit(isPlain && hasGrams ? { ...changes, amount: energy, each } : changes)) onClose();
  }

  const amountUnit = isPlain ? unit : (servingPieces?.name ?? measureName(t, measure));
  return (
    <form
      className="stack entry-editor"
      noValidate
      onKeyDown={(event) => event.key === 'Escape' && onClose()}
      onSubmit={(event) => {
        event.preventDefault();
        void save(event.currentTarget);
      }}
    >
      <div className="fields">
        <NumberField
          autoFocus
          name="amount"
          label={t('Amount ({unit})', { unit: amountUnit })}
          defaultValue={before.typed}
          problem={problems.amount}
        />
        <Field type="date" name="day" label={t('Day eaten')} defaultValue={before.day} problem={problems.day} />
      </div>
      {isPlain && <NutrientFields helping={entry} problems={problems} />}
      <p className="row">
        <button type="submit" className="primary">
          {t('Save')}
        </button>
        <button type="button" onClick={onClose}>
          {t('Cancel')}
        </button>
      </p>
    </form>
  );
}
