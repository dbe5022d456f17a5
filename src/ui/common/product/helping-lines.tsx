import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { type Helping, totalEnergy } from '../../../domain/diary/diary-entry';
import type { EnergyUnit } from '../../../domain/energy';
import { useTranslator } from '../language/language';
import { asPrepared, formatAmount } from './format';

/** What was eaten and its energy, as two cells of a row. */
export function HelpingLines({ helping, unit }: { helping: Helping; unit: EnergyUnit }): ReactNode {
  const t = useTranslator();
  const { name, barcode, food, amount, measure, servingPieces, prepared, doubtful } = helping;
  const path = barcode ? `/product/${barcode}` : food && `/food/${encodeURIComponent(food)}`;
  return (
    <>
      <span className="lines">
        <strong dir="auto">{path ? <Link href={path}>{name}</Link> : name}</strong>{' '}
        {measure !== 'kcal' && (
          <span className="small muted">
            {asPrepared(t, formatAmount(t, amount, measure, servingPieces), prepared)}
          </span>
        )}
      </span>{' '}
      <span className="lines at-end">
        <strong>{t.energy(totalEnergy([helping]), unit)}</strong>{' '}
        {doubtful && <span className="small doubt">{t('may be wrong')}</span>}
      </span>
    </>
  );
}
