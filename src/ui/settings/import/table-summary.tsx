import { type ReactNode, useState } from 'react';
import { totalEnergy } from '../../../domain/diary/diary-entry';
import { type DayOrder, readingsOf } from '../../../domain/diary/table/days';
import type { RefusedRow } from '../../../domain/diary/table/rows';
import type { EnergyUnit } from '../../../domain/energy';
import type { TablePreview } from '../../../ports/services/user-data';
import { useTranslator } from '../../common/language/language';
import { rowMessage } from './import-messages';

const REFUSED_AT_A_TIME = 100;

interface DayOrderQuestionProps {
  readonly date: string;
  readonly answer: DayOrder | undefined;
  readonly onAnswer: (order: DayOrder) => void;
}

export function DayOrderQuestion({ date, answer, onAnswer }: DayOrderQuestionProps): ReactNode {
  const t = useTranslator();
  const names: [DayOrder, string][] = [
    ['day-first', t('Day first')],
    ['month-first', t('Month first')],
  ];
  const readings = readingsOf(date);
  return (
    <fieldset className="choices">
      <legend>{t('Day and month could be either way round. Which date is {date}?', { date })}</legend>
      {names.map(([order, name]) => (
        <label key={order}>
          <input type="radio" name="day-order" checked={order === answer} onChange={() => onAnswer(order)} />
          {name} {readings[order] && `(${t.day(readings[order], { dateStyle: 'long' })})`}
        </label>
      ))}
    </fieldset>
  );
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

export function TableSummary({
  table: { rows, days, headings, first, refused },
  unit,
}: {
  table: TablePreview;
  unit: EnergyUnit;
}): ReactNode {
  const t = useTranslator();
  return (
    <>
      <p>
        <strong>
          {t('{count, plural, one {{n} row} other {{n} rows}}, {days}', {
            count: rows,
            days: t('{count, plural, one {{n} day} other {{n} days}}', { count: days }),
          })}
        </strong>
      </p>
      <p className="muted">
        {t('Read from the columns {columns}.', { columns: t.list(headings.map((heading) => heading.slice(0, 40))) })}
      </p>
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
      {refused.length > 0 && <RefusedRows refused={refused} />}
    </>
  );
}
