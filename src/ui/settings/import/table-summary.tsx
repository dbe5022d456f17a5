import { type ReactNode, useState } from 'react';
import { totalEnergy } from '../../../domain/diary/diary-entry';
import type { RefusedRow } from '../../../domain/diary/table/rows';
import type { EnergyUnit } from '../../../domain/energy';
import type { TablePreview } from '../../../ports/services/user-data';
import { useTranslator } from '../../common/language/language';
import { leftOutMessage, rowMessage } from './import-messages';

const REFUSED_AT_A_TIME = 100;

interface TableProps {
  readonly table: TablePreview;
  readonly unit: EnergyUnit;
}

function RefusedRows({ refused }: { refused: readonly RefusedRow[] }): ReactNode {
  const t = useTranslator();
  const [shown, setShown] = useState(REFUSED_AT_A_TIME);
  return (
    <>
      <p className="doubt">
        {t('{count, plural, one {{n} row} other {{n} rows}} cannot be imported:', { count: refused.length })}
      </p>
      <ul aria-label={t('Rows that cannot be imported')}>
        {refused.slice(0, shown).map((row) => (
          <li key={row.line}>{t('Line {line}: {reason}', { line: row.line, reason: rowMessage(t, row) })}</li>
        ))}
      </ul>
      {shown < refused.length && (
        <p className="row">
          <button type="button" onClick={() => setShown(shown * 2)}>
            {t('Show more')}
          </button>
        </p>
      )}
    </>
  );
}

/** In one line, since it is announced each time that a column is changed. */
export function TableTotal({ table: { rows, days, energy }, unit }: TableProps): ReactNode {
  const t = useTranslator();
  return (
    <p>
      <strong>
        {t('{count, plural, one {{n} row} other {{n} rows}}, {days}', {
          count: rows,
          days: t('{count, plural, one {{n} day} other {{n} days}}', { count: days }),
        })}
        {energy !== undefined && `, ${t('{energy} in total', { energy: t.energy(energy, unit) })}`}
      </strong>
    </p>
  );
}

export function TableSummary({ table: { first, refused, leftOut = [], daysInUse = 0 }, unit }: TableProps): ReactNode {
  const t = useTranslator();
  return (
    <>
      {first.length > 0 && (
        <ul className="first-entries" aria-label={t('The first entries')}>
          {first.map((helping, place) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: two rows can be equal, and the list never changes.
            <li key={place}>
              <span className="muted">{t.day(helping.day, { dateStyle: 'medium' })}</span> <bdi>{helping.name}</bdi>{' '}
              <span>{t.energy(totalEnergy([helping]), unit)}</span>
            </li>
          ))}
        </ul>
      )}
      {daysInUse > 0 && (
        <p className="doubt">
          {t(
            'Your diary already has entries on {count, plural, one {{n} of these days} other {{n} of these days}}. If these rows are daily totals, that food would count twice.',
            { count: daysInUse },
          )}
        </p>
      )}
      {leftOut.length > 0 && (
        <>
          <p className="doubt">{t('Left out:')}</p>
          <ul aria-label={t('Rows that are left out')}>
            {leftOut.map((rows) => (
              <li key={rows.reason}>{leftOutMessage(t, rows, unit)}</li>
            ))}
          </ul>
        </>
      )}
      {refused.length > 0 && <RefusedRows refused={refused} />}
    </>
  );
}
