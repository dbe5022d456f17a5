import type { ReactNode } from 'react';
import { OPTIONS, type UnknownOption } from '../../ports/services/wiring';
import { queryWith } from '../common/addresses';
import { useTranslator } from '../common/language/language';
import './start-problems.css';

export function UnknownOptions({ unknown }: { unknown: readonly UnknownOption[] }): ReactNode {
  const t = useTranslator();
  return (
    <main>
      <div className="card stack narrow" role="alert">
        <h1>{t('This address has an unknown option')}</h1>
        {unknown.map(({ option, given }) => (
          <p key={option}>
            {t.rich(
              '<code>{option}</code> cannot be “{given}”. Valid values:',
              { code: (text) => <code>{text}</code> },
              { option, given: given.slice(0, 40) },
            )}{' '}
            {OPTIONS[option].map((value, place) => (
              <span key={value}>
                {place > 0 && ', '}
                <a href={queryWith(option, value) + location.hash}>{value}</a>
              </span>
            ))}
            .
          </p>
        ))}
      </div>
    </main>
  );
}

export function CouldNotLoad(): ReactNode {
  const t = useTranslator();
  return (
    <div className="card stack narrow" role="alert">
      <h1>{t('This part of Snackscan did not load')}</h1>
      <p>{t('Check the connection and reload. What you have saved is not affected.')}</p>
      <p className="row">
        <button type="button" className="primary" onClick={() => location.reload()}>
          {t('Reload')}
        </button>
        <a href={location.pathname}>{t('Back to the start')}</a>
      </p>
    </div>
  );
}
