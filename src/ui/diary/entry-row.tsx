import { type ReactNode, useRef, useState } from 'react';
import { toDay } from '../../domain/day';
import type { DiaryEntry } from '../../domain/diary/diary-entry';
import { type EnergyUnit, energyFrom, energyIn, type Kilocalories } from '../../domain/energy';
import { largestAmount } from '../../domain/portions/portion';
import { Field, NumberField, problemIn, readNumber, textIn } from '../common/controls/field';
import { onFirstClick } from '../common/controls/first-click';
import { useTranslator } from '../common/language/language';
import { measureName } from '../common/product/format';
import { HelpingLines } from '../common/product/helping-lines';

export type EntryChanges = Partial<Pick<DiaryEntry, 'amount' | 'day'>>;

interface EntryRowProps {
  readonly entry: DiaryEntry;
  readonly unit: EnergyUnit;
  /** Resolves to whether it was saved. */
  readonly onEdit: (changes: EntryChanges) => Promise<boolean>;
  readonly onDelete: () => void;
  readonly onLogAgain: () => void;
}

function EntryEditor({
  entry,
  unit,
  onEdit,
  onClose,
}: Pick<EntryRowProps, 'entry' | 'unit' | 'onEdit'> & { onClose: () => void }): ReactNode {
  const t = useTranslator();
  const [problems, setProblems] = useState<{ amount?: string; day?: string }>({});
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
    setProblems({
      amount: problemIn(amount),
      day: day ? undefined : t('Choose a whole date, with a four-digit year.'),
    });
    if (!amount.ok || !day) return;
    // Only what was changed is sent, so that rounding or another tab's edit is left alone.
    const changes: EntryChanges = {
      ...(typed !== before.typed && { amount: isPlain ? energyFrom(amount.value, unit) : amount.value / perAmount }),
      ...(day !== before.day && { day }),
    };
    if (await onEdit(changes)) onClose();
  }

  const amountUnit = isPlain ? unit : (servingPieces?.name ?? measureName(t, measure));
  return (
    <form
      className="stack entry-editor"
      noValidate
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

export function EntryRow({ entry, unit, onEdit, onDelete, onLogAgain }: EntryRowProps): ReactNode {
  const t = useTranslator();
  const [isEditing, setEditing] = useState(false);
  const editButton = useRef<HTMLButtonElement>(null);
  const { name } = entry;

  function close(): void {
    setEditing(false);
    editButton.current?.focus();
  }

  return (
    <li className="entry">
      <HelpingLines helping={entry} unit={unit} />
      <span className="entry-actions">
        <button
          type="button"
          ref={editButton}
          aria-label={t('Edit {name}', { name })}
          aria-expanded={isEditing}
          onClick={() => setEditing(!isEditing)}
        >
          {t('Edit')}
        </button>
        <button type="button" aria-label={t('Log again: {name}', { name })} onClick={onFirstClick(onLogAgain)}>
          {t('Log again')}
        </button>
        <button type="button" aria-label={t('Delete {name}', { name })} onClick={onFirstClick(onDelete)}>
          {t('Delete')}
        </button>
      </span>
      {isEditing && <EntryEditor {...{ entry, unit, onEdit }} onClose={close} />}
    </li>
  );
}
