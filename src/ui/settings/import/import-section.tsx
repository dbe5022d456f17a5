import type { ReactNode } from 'react';
import type { EnergyUnit } from '../../../domain/energy';
import type { UserData } from '../../../ports/services/user-data';
import { FileButton } from '../../common/controls/file-button';
import { Notice } from '../../common/controls/notice';
import { Progress } from '../../common/controls/progress';
import { useTranslator } from '../../common/language/language';
import { notSaved } from '../../common/messages';
import { refusalOf } from './import-messages';
import { changeCount, Preview } from './preview';
import { DayOrderQuestion } from './table-summary';
import { useImport } from './use-import';
import './import.css';

const FILE_TYPES = '.json,.csv,.tsv,.txt,application/json,text/csv,text/comma-separated-values,text/plain';

export function ImportSection({ userData, unit }: { userData: UserData; unit: EnergyUnit }): ReactNode {
  const t = useTranslator();
  const { step, open, commit, undo, cancel } = useImport(userData);
  if (step?.kind === 'writing') return <Progress label={t('Saving…')} share={step.share} />;
  const doubtfulDate = step?.kind === 'preview' && step.preview.table?.doubtfulDate;
  const count = step?.kind === 'done' ? changeCount(step.imported) : 0;
  return (
    <>
      <p className="row">
        <FileButton accept={FILE_TYPES} onFile={open}>
          {t('Import a file')}
        </FileButton>
        <span className="small muted">{t('Takes a backup, or a CSV diary from another app. It removes nothing.')}</span>
      </p>
      {step?.kind === 'reading' && (
        <Progress label={t('Reading the file…')} share={step.share} stop={t('Cancel')} onStop={cancel} />
      )}
      {step?.kind === 'refused' && (
        <Notice kind="problem">
          {refusalOf(t, step.problem)} {'detail' in step.problem && <span lang="en">({step.problem.detail})</span>}{' '}
          {t('Nothing was changed.')}
        </Notice>
      )}
      {step?.kind === 'preview' && (
        <section className="stack import-preview" aria-label={t('Preview')}>
          {doubtfulDate && (
            <DayOrderQuestion date={doubtfulDate} answer={step.dayOrder} onAnswer={(order) => open(step.file, order)} />
          )}
          {(!doubtfulDate || step.dayOrder) && (
            <Preview
              preview={step.preview}
              unit={unit}
              onImport={(takeDiffering) => commit(step.preview, takeDiffering)}
              onCancel={cancel}
            />
          )}
        </section>
      )}
      {step?.kind === 'done' && (
        <p className="row">
          <span role="status">
            {step.imported.isTable
              ? t('Imported {count, plural, one {{n} entry} other {{n} entries}}.', { count })
              : t('Imported {count, plural, one {{n} item} other {{n} items}}.', { count })}
          </span>
          {step.imported.undo && count > 0 && (
            <button type="button" onClick={undo}>
              {t('Undo')}
            </button>
          )}
        </p>
      )}
      {step?.kind === 'done' && step.undoProblem && <Notice kind="problem">{notSaved(t, step.undoProblem)}</Notice>}
      {step?.kind === 'undone' && <p role="status">{t('The import was undone.')}</p>}
    </>
  );
}
