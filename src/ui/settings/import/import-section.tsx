import { type ReactNode, useEffect, useId, useRef } from 'react';
import type { EnergyUnit } from '../../../domain/energy';
import type { UserData } from '../../../ports/services/user-data';
import { FileButton } from '../../common/controls/file-button';
import { Notice } from '../../common/controls/notice';
import { Progress } from '../../common/controls/progress';
import { useTranslator } from '../../common/language/language';
import type { Translator } from '../../common/language/translator';
import { notSaved } from '../../common/messages';
import { refusalOf } from './import-messages';
import { changeCount, Preview } from './preview';
import { type ImportStep, useImport } from './use-import';
import './import.css';

const FILE_TYPES =
  '.json,.csv,.tsv,.txt,.zip,application/json,text/csv,text/comma-separated-values,text/plain,application/zip';

function outcomeOf(t: Translator, step: ImportStep | undefined): string | undefined {
  if (step?.kind !== 'done') return step?.kind === 'undone' ? t('The import was undone.') : undefined;
  const count = changeCount(step.imported);
  return step.imported.isTable
    ? t('Imported {count, plural, one {{n} entry} other {{n} entries}}.', { count })
    : t('Imported {count, plural, one {{n} item} other {{n} items}}.', { count });
}

export function ImportSection({ userData, unit }: { userData: UserData; unit: EnergyUnit }): ReactNode {
  const t = useTranslator();
  const { step, open, answer, commit, undo, cancel } = useImport(userData, t('Imported calories'));
  const outcomeId = useId();
  const fileInput = useRef<HTMLInputElement>(null);
  const undoButton = useRef<HTMLButtonElement>(null);
  const kind = step?.kind;
  const lastKind = useRef(kind);

  // Each step takes away the button that led to it. The focus goes to Undo, or back to where it all began.
  useEffect(() => {
    const hasEnded = lastKind.current === 'writing' || (lastKind.current && !kind);
    if (hasEnded && kind !== 'writing') (undoButton.current ?? fileInput.current)?.focus();
    lastKind.current = kind;
  }, [kind]);

  return (
    <>
      <p className="row">
        <FileButton ref={fileInput} accept={FILE_TYPES} onFile={(file) => kind === 'writing' || open(file)}>
          {t('Import a file')}
        </FileButton>
        <span className="small muted">
          {t('Takes a backup, or another app’s diary as CSV or ZIP. It removes nothing.')}
        </span>
      </p>
      {step?.kind === 'reading' && (
        <Progress label={t('Reading the file…')} share={step.share} stop={t('Cancel')} onStop={cancel} />
      )}
      {step?.kind === 'writing' && <Progress label={t('Saving…')} share={step.share} />}
      {step?.kind === 'refused' && (
        <Notice kind="problem">
          {refusalOf(t, step.problem)} {'detail' in step.problem && <span lang="en">({step.problem.detail})</span>}{' '}
          {t('Nothing was changed.')}
        </Notice>
      )}
      {step?.kind === 'preview' && (
        <Preview
          {...{ step, unit }}
          onAnswers={(answers) => answer(step, answers)}
          onImport={(takeDiffering) => commit(step.preview, takeDiffering)}
          onCancel={cancel}
        />
      )}
      {/* A status is announced only if it was there before its text. */}
      <p className={outcomeOf(t, step) ? 'row' : 'unseen'}>
        <span id={outcomeId} role="status">
          {outcomeOf(t, step)}
        </span>
        {step?.kind === 'done' && step.imported.undo && changeCount(step.imported) > 0 && (
          <button type="button" ref={undoButton} aria-describedby={outcomeId} onClick={undo}>
            {t('Undo')}
          </button>
        )}
      </p>
      {step?.kind === 'done' && step.undoProblem && <Notice kind="problem">{notSaved(t, step.undoProblem)}</Notice>}
    </>
  );
}
