import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { DiaryEntry, EntryChanges } from '../../domain/diary/diary-entry';
import type { EnergyUnit } from '../../domain/energy';
import { onFirstClick } from '../common/controls/first-click';
import { useTranslator } from '../common/language/language';
import { HelpingLines } from '../common/product/helping-lines';
import { EntryEditor } from './entry-editor';

interface EntryRowProps {
  readonly entry: DiaryEntry;
  readonly unit: EnergyUnit;
  /** Resolves to whether it was saved. */
  readonly onEdit: (changes: EntryChanges) => Promise<boolean>;
  /** Is given the Edit button of the next row, or of the one before. */
  readonly onDelete: (neighbour: HTMLElement | null | undefined) => void;
  readonly onLogAgain: () => void;
  readonly onAppear: (editButton: HTMLElement | null) => void;
}

export function EntryRow({ entry, unit, onEdit, onDelete, onLogAgain, onAppear }: EntryRowProps): ReactNode {
  const t = useTranslator();
  const [isEditing, setEditing] = useState(false);
  const editButton = useRef<HTMLButtonElement>(null);
  const { name } = entry;
  const appear = useEffectEvent(() => onAppear(editButton.current));
  useEffect(() => appear(), []);

  function remove(): void {
    const row = editButton.current?.closest('li');
    onDelete((row?.nextElementSibling ?? row?.previousElementSibling)?.querySelector('button'));
  }

  function close(): void {
    setEditing(false);
    editButton.current?.focus();
  }

  return (
    <li className="figure-row">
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
        <button type="button" aria-label={t('Delete {name}', { name })} onClick={onFirstClick(remove)}>
          {t('Delete')}
        </button>
      </span>
      {isEditing && <EntryEditor {...{ entry, unit, onEdit }} onClose={close} />}
    </li>
  );
}
