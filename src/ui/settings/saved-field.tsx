import { type ReactNode, useState } from 'react';
import { Field } from '../common/controls/field';

interface SavedFieldProps {
  readonly label: string;
  readonly saved: string;
  readonly inputMode?: 'decimal';
  /** Resolves to what is wrong with the text, if anything is. */
  readonly onSave: (typed: string) => Promise<string | undefined>;
}

/** Saves on Enter, and when the focus leaves it. What was typed stays until it has been saved. */
export function SavedField({ label, saved, inputMode, onSave }: SavedFieldProps): ReactNode {
  const [draft, setDraft] = useState<{ typed: string; insteadOf: string }>();
  const [problem, setProblem] = useState<string>();
  const typed = draft?.insteadOf === saved ? draft.typed : saved;
  if (draft && draft.insteadOf !== saved) setDraft(undefined);

  async function save(): Promise<void> {
    setProblem(typed === saved ? undefined : await onSave(typed));
  }

  return (
    <Field
      {...{ label, inputMode, problem }}
      value={typed}
      spellCheck={false}
      onChange={(event) => setDraft({ typed: event.target.value, insteadOf: saved })}
      onBlur={save}
      onKeyDown={(event) => event.key === 'Enter' && save()}
    />
  );
}
