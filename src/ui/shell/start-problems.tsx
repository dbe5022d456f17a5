import type { ReactNode } from 'react';
import { OPTIONS, type UnknownOption } from '../../ports/services/wiring';
import { queryWith } from '../common/addresses';
import './start-problems.css';

export function UnknownOptions({ unknown }: { unknown: readonly UnknownOption[] }): ReactNode {
  return (
    <main>
      <div className="card stack narrow" role="alert">
        <h1>This address has an unknown option</h1>
        {unknown.map(({ option, given }) => (
          <p key={option}>
            <code>{option}</code> cannot be “{given.slice(0, 40)}”. Valid values:{' '}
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
  return (
    <div className="card stack narrow" role="alert">
      <h1>This part of Snackscan did not load</h1>
      <p>Check the connection and reload. What you have saved is not affected.</p>
      <p className="row">
        <button type="button" className="primary" onClick={() => location.reload()}>
          Reload
        </button>
        <a href={location.pathname}>Back to the start</a>
      </p>
    </div>
  );
}
