import { type ReactNode, useRef, useState } from 'react';
import { FORMAT_VERSION } from '../../domain/records';
import {
  type BackupProblem,
  type ImportCounts,
  type ImportPreview,
  MAX_BACKUP_MEGABYTES,
  type MergeCounts,
  type UserData,
} from '../../ports/services/user-data';
import { FileButton } from '../common/file-button';
import { counted, formatNumber } from '../common/format';
import { STORAGE_MESSAGES } from '../common/messages';
import { Notice } from '../common/notice';

function refusal(problem: BackupProblem): string {
  switch (problem.kind) {
    case 'too-large':
      return `That file is too large: the limit is ${MAX_BACKUP_MEGABYTES} MB.`;
    case 'unreadable':
      return 'That file could not be read.';
    case 'empty':
      return 'That file is empty.';
    case 'not-json':
      return `That file is broken or cut short: it is not valid JSON (${problem.detail}).`;
    case 'not-a-backup':
      return 'That file is not a Snackscan backup.';
    case 'invalid':
      return `That backup is broken (${problem.detail}).`;
    case 'newer':
      return `That backup is from a newer Snackscan: it has format version ${problem.version}, and this one reads up to ${FORMAT_VERSION}. Update the app first.`;
    case 'storage':
      return STORAGE_MESSAGES[problem.problem];
  }
}

function describe({ added, updated, kept }: MergeCounts): string {
  return `${formatNumber(added)} new, ${formatNumber(updated)} updated, ${formatNumber(kept)} already here`;
}

function changeCount({ diary, ownProducts, changesSettings }: ImportCounts): number {
  return diary.added + diary.updated + ownProducts.added + ownProducts.updated + Number(changesSettings);
}

type Step =
  | { readonly kind: 'working' | 'done' | 'refused'; readonly text: string }
  | { readonly kind: 'preview'; readonly preview: ImportPreview };

export function ImportSection({ userData }: { userData: UserData }): ReactNode {
  const [step, setStep] = useState<Step>();
  const turn = useRef(0);
  const refused = (problem: BackupProblem): Step => ({
    kind: 'refused',
    text: `${refusal(problem)} Nothing was changed.`,
  });

  async function open(file: File): Promise<void> {
    const mine = ++turn.current;
    setStep({ kind: 'working', text: 'Reading the file…' });
    const opened = await userData.previewImport(file);
    if (mine === turn.current)
      setStep(opened.ok ? { kind: 'preview', preview: opened.value } : refused(opened.problem));
  }

  async function commit(preview: ImportPreview): Promise<void> {
    setStep({ kind: 'working', text: 'Importing…' });
    const saved = await preview.commit();
    if (!saved.ok) return setStep(refused({ kind: 'storage', problem: saved.problem }));
    setStep({ kind: 'done', text: `Imported ${counted(changeCount(saved.value), 'item')}.` });
  }

  return (
    <>
      <p className="row">
        <FileButton accept=".json,application/json" onFile={open}>
          Import a file
        </FileButton>
        <span className="small muted">Merges a backup with what is here. It removes nothing.</span>
      </p>
      {step?.kind === 'refused' && <Notice kind="problem">{step.text}</Notice>}
      {(step?.kind === 'working' || step?.kind === 'done') && <p role="status">{step.text}</p>}
      {step?.kind === 'preview' && (
        <div className="notice note" role="status">
          <div>
            <ul>
              <li>Diary entries: {describe(step.preview.diary)}</li>
              <li>Own products: {describe(step.preview.ownProducts)}</li>
              <li>Settings: {step.preview.changesSettings ? 'will be merged' : 'no change'}</li>
            </ul>
            {step.preview.isEncodingGuessed && (
              <p className="doubt">
                This file is not UTF-8, so it was read as Western European text. If it has names in another script, save
                it as UTF-8 first.
              </p>
            )}
            <p className="row">
              <button type="button" className="primary" onClick={() => commit(step.preview)}>
                Import {counted(changeCount(step.preview), 'item')}
              </button>
              <button type="button" onClick={() => setStep(undefined)}>
                Cancel
              </button>
            </p>
          </div>
        </div>
      )}
    </>
  );
}
