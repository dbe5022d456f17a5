import { type ReactNode, useRef, useState } from 'react';
import { Link } from 'wouter';
import { toDay } from '../../domain/day';
import { type DiaryEntry, totalEnergy } from '../../domain/diary-entry';
import { type EnergyUnit, energyFrom, energyIn, type Kilocalories } from '../../domain/energy';
import { largestAmount } from '../../domain/portion';
import { Field, NumberField, problemIn, readNumber, textIn } from '../common/field';
import { onFirstClick } from '../common/first-click';
import { editableNumber, formatAmount, formatEnergy } from '../common/format';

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
  const [problems, setProblems] = useState<{ amount?: string; day?: string }>({});
  const { measure } = entry;
  const isPlain = measure === 'kcal';
  const [before] = useState({
    day: entry.day,
    typed: editableNumber(isPlain ? energyIn(entry.amount as Kilocalories, unit) : entry.amount),
  });

  async function save(form: HTMLFormElement): Promise<void> {
    const typed = textIn(form, 'amount');
    const amount = readNumber(typed, largestAmount(measure), 'above zero');
    const day = toDay(textIn(form, 'day'));
    setProblems({ amount: problemIn(amount), day: day ? undefined : 'Choose a whole date, with a four-digit year.' });
    if (!amount.ok || !day) return;
    // Only what was changed is sent, so that rounding or another tab's edit is left alone.
    const changes: EntryChanges = {
      ...(typed !== before.typed && { amount: isPlain ? energyFrom(amount.value, unit) : amount.value }),
      ...(day !== before.day && { day }),
    };
    if (await onEdit(changes)) onClose();
  }

  const amountUnit = measure === 'serving' || measure === 'pack' ? `${measure}s` : measure;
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
          label={`Amount (${isPlain ? unit : amountUnit})`}
          defaultValue={before.typed}
          problem={problems.amount}
        />
        <Field type="date" name="day" label="Day eaten" defaultValue={before.day} problem={problems.day} />
      </div>
      <p className="row">
        <button type="submit" className="primary">
          Save
        </button>
        <button type="button" onClick={onClose}>
          Cancel
        </button>
      </p>
    </form>
  );
}

export function EntryRow({ entry, unit, onEdit, onDelete, onLogAgain }: EntryRowProps): ReactNode {
  const [isEditing, setEditing] = useState(false);
  const editButton = useRef<HTMLButtonElement>(null);
  const { name, barcode, amount, measure, prepared, doubtful } = entry;

  function close(): void {
    setEditing(false);
    editButton.current?.focus();
  }

  return (
    <li className="entry">
      <span className="lines">
        <strong dir="auto">{barcode ? <Link href={`/product/${barcode}`}>{name}</Link> : name}</strong>{' '}
        {measure !== 'kcal' && (
          <span className="small muted">
            {formatAmount(amount, measure)}
            {prepared && ', as prepared'}
          </span>
        )}
      </span>{' '}
      <span className="lines at-end">
        <strong>{formatEnergy(totalEnergy([entry]), unit)}</strong>{' '}
        {doubtful && <span className="small doubt">may be wrong</span>}
      </span>
      <span className="entry-actions">
        <button
          type="button"
          ref={editButton}
          aria-label={`Edit ${name}`}
          aria-expanded={isEditing}
          onClick={() => setEditing(!isEditing)}
        >
          Edit
        </button>
        <button type="button" aria-label={`Log again: ${name}`} onClick={onFirstClick(onLogAgain)}>
          Log again
        </button>
        <button type="button" aria-label={`Delete ${name}`} onClick={onFirstClick(onDelete)}>
          Delete
        </button>
      </span>
      {isEditing && <EntryEditor {...{ entry, unit, onEdit }} onClose={close} />}
    </li>
  );
}
