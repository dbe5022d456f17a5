import { type ReactNode, useState } from 'react';
import type { EnergyUnit } from '../../../domain/energy';
import type { ImportCounts, ImportPreview, MergeCounts } from '../../../ports/services/user-data';
import { useTranslator } from '../../common/language/language';
import { TableSummary } from './table-summary';

export function changeCount({ diary, ownProducts, changesSettings }: ImportCounts): number {
  return diary.added + diary.updated + ownProducts.added + ownProducts.updated + Number(changesSettings);
}

interface PreviewProps {
  readonly preview: ImportPreview;
  readonly unit: EnergyUnit;
  readonly onImport: (takeDiffering: boolean) => void;
  readonly onCancel: () => void;
}

/** What an import would do. */
export function Preview({ preview, unit, onImport, onCancel }: PreviewProps): ReactNode {
  const t = useTranslator();
  const [takeDiffering, setTakeDiffering] = useState(false);
  const { table, diary, ownProducts, changesSettings, lostCharacters } = preview;
  const differing = (diary.differing ?? 0) + (ownProducts.differing ?? 0);
  const count = changeCount(preview) + (takeDiffering ? differing : 0);
  const figures = ({ added, updated, kept }: MergeCounts): Record<string, string> => ({
    added: t.number(added),
    updated: t.number(updated),
    kept: t.number(kept),
  });
  return (
    <>
      {table && <TableSummary table={table} unit={unit} />}
      <div role="status">
        <ul>
          <li>{t('Diary entries: {added} new, {updated} updated, {kept} already here', figures(diary))}</li>
          {!table && (
            <li>{t('Own products: {added} new, {updated} updated, {kept} already here', figures(ownProducts))}</li>
          )}
          {!table && <li>{changesSettings ? t('Settings: will be merged') : t('Settings: no change')}</li>}
        </ul>
      </div>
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
        <button type="button" className="primary" onClick={() => onImport(takeDiffering)}>
          {table
            ? t('Import {count, plural, one {{n} entry} other {{n} entries}}', { count })
            : t('Import {count, plural, one {{n} item} other {{n} items}}', { count })}
        </button>
        <button type="button" onClick={onCancel}>
          {t('Cancel')}
        </button>
      </p>
    </>
  );
}
