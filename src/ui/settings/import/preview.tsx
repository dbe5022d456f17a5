import { type ReactNode, useId, useState } from 'react';
import type { EnergyUnit } from '../../../domain/energy';
import type { ImportCounts, ImportPreview, MergeCounts } from '../../../ports/services/user-data';
import { takeFocus } from '../../common/controls/focus';
import { useTranslator } from '../../common/language/language';
import type { Translator } from '../../common/language/translator';
import { Questions } from './questions';
import { TableSummary, TableTotal } from './table-summary';
import type { Answers, PreviewStep } from './use-import';

export function changeCount({ diary, ownProducts, changesSettings }: ImportCounts): number {
  return diary.added + diary.updated + ownProducts.added + ownProducts.updated + Number(changesSettings);
}

interface PreviewProps {
  readonly step: PreviewStep;
  readonly unit: EnergyUnit;
  readonly onAnswers: (answers: Answers) => void;
  readonly onImport: (takeDiffering: boolean) => void;
  readonly onCancel: () => void;
}

/** What has to be answered before anything can be imported. */
function stillOpen(t: Translator, { preview: { table }, answers }: PreviewStep): string | undefined {
  const chosen = table?.columns?.chosen;
  if (chosen && chosen.day === undefined) return t('Choose the column that holds the day.');
  if (chosen && chosen.energy === undefined) return t('Choose the column that holds the energy that was eaten.');
  return table?.doubtfulDate && !answers.dayOrder ? t('Choose the order of day and month.') : undefined;
}

function Counts({ preview, unit }: { preview: ImportPreview; unit: EnergyUnit }): ReactNode {
  const t = useTranslator();
  const { table, diary, ownProducts, changesSettings } = preview;
  const figures = ({ added, updated, kept }: MergeCounts): Record<string, string> => ({
    added: t.number(added),
    updated: t.number(updated),
    kept: t.number(kept),
  });
  return (
    <>
      {table && <TableTotal table={table} unit={unit} />}
      <ul>
        <li>{t('Diary entries: {added} new, {updated} updated, {kept} already here', figures(diary))}</li>
        {!table && (
          <li>{t('Own products: {added} new, {updated} updated, {kept} already here', figures(ownProducts))}</li>
        )}
        {!table && <li>{changesSettings ? t('Settings: will be merged') : t('Settings: no change')}</li>}
      </ul>
    </>
  );
}

/** What an import would do. It takes the focus, and is announced with its counts. */
export function Preview({ step, unit, onAnswers, onImport, onCancel }: PreviewProps): ReactNode {
  const t = useTranslator();
  const countsId = useId();
  const [takeDiffering, setTakeDiffering] = useState(false);
  const { preview, answers, isStale } = step;
  const { table, diary, ownProducts, lostCharacters } = preview;
  const differing = (diary.differing ?? 0) + (ownProducts.differing ?? 0);
  const count = changeCount(preview) + (takeDiffering ? differing : 0);
  const question = stillOpen(t, step);
  return (
    <section
      className="stack import-preview"
      aria-label={t('Preview')}
      aria-describedby={countsId}
      tabIndex={-1}
      ref={takeFocus}
    >
      <Questions {...{ preview, answers, onAnswers }} />
      <div id={countsId} role="status" className={isStale ? 'muted' : undefined}>
        {question ? <p className="doubt">{question}</p> : <Counts preview={preview} unit={unit} />}
      </div>
      {table && <TableSummary table={table} unit={unit} />}
      {differing > 0 && (
        <fieldset className="choices">
          <legend className="doubt">
            {t(
              '{count, plural, one {{n} item differs} other {{n} items differ}} from what is here, but the file does not say which is newer.',
              { count: differing },
            )}
          </legend>
          <label>
            <input
              type="checkbox"
              checked={takeDiffering}
              onChange={(event) => setTakeDiffering(event.target.checked)}
            />
            {t('Take the file’s version of what differs')}
          </label>
        </fieldset>
      )}
      {preview.isEncodingGuessed && (
        <p className="doubt">
          {t(
            'This file is not UTF-8, so it was read as Western European text. If it has names in another script, save it as UTF-8 first.',
          )}
        </p>
      )}
      {Boolean(lostCharacters) && (
        <p className="doubt">
          {t(
            'Warning: this file is damaged, and {count, plural, one {{n} character} other {{n} characters}} could not be read. The rest is intact.',
            { count: lostCharacters ?? 0 },
          )}
        </p>
      )}
      <p className="row">
        {!question && (
          <button type="button" className="primary" disabled={isStale} onClick={() => onImport(takeDiffering)}>
            {table
              ? t('Import {count, plural, one {{n} entry} other {{n} entries}}', { count })
              : t('Import {count, plural, one {{n} item} other {{n} items}}', { count })}
          </button>
        )}
        <button type="button" onClick={onCancel}>
          {t('Cancel')}
        </button>
      </p>
    </section>
  );
}
