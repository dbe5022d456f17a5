import { type ReactNode, useCallback } from 'react';
import { Link } from 'wouter';
import type { Barcode } from '../../../domain/barcode';
import type { ScanHistory } from '../../../ports/services/scan-history';
import { Notice } from '../controls/notice';
import { useTranslator } from '../language/language';
import { storageMessage } from '../messages';
import { useLoaded } from '../use-loaded';
import './recent-scans.css';

interface RecentScansProps {
  readonly history: ScanHistory;
  readonly most?: number;
  readonly except?: Barcode;
}

export function RecentScans({ history, most, except }: RecentScansProps): ReactNode {
  const t = useTranslator();
  const recent = useLoaded(
    useCallback(() => history.recent(), [history]),
    history.onChange,
  );
  if (recent?.ok === false) {
    return (
      <Notice kind="note">
        {t('Scanning works, but nothing can be saved.')} {storageMessage(t, recent.problem)}
      </Notice>
    );
  }
  const scans = recent?.value.filter(({ barcode }) => barcode !== except).slice(0, most) ?? [];
  if (scans.length === 0) return null;
  return (
    <section className="stack">
      <h2>{t('Recent scans')}</h2>
      <ul className="chips">
        {scans.map(({ barcode, name, waiting }) => (
          <li key={barcode}>
            <Link className="button" href={`/product/${barcode}`}>
              <bdi>{name ?? barcode}</bdi>{' '}
              {waiting && (
                <span className="small muted">{name ? t('to be looked up again') : t('not looked up yet')}</span>
              )}
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
