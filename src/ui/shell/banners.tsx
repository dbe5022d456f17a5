import { type ReactNode, useSyncExternalStore } from 'react';
import type { AppUpdates } from '../../ports/services/app-updates';
import type { Choices } from '../../ports/services/wiring';
import { formatList } from '../common/format';

export function DemoBanner({ choices }: { choices: Choices }): ReactNode {
  const faked = Object.entries(choices).flatMap(([option, chosen]) =>
    chosen === 'fake' || chosen === 'offline' ? option : [],
  );
  if (faked.length === 0) return null;
  const figuresAreMadeUp = choices.network === 'fake' || choices.calories === 'fake';
  // In development the plain address has fakes too, so there the real parts have to be named.
  const realAddress = import.meta.env.DEV ? '?camera=browser&network=browser' : location.pathname;
  return (
    <p className="banner demo">
      <strong className="tag">Demo</strong> Fake {formatList(faked.sort())}.
      {figuresAreMadeUp && ' The snacks are made up.'}
      {faked.includes('storage') && ' Nothing is saved.'} <a href={realAddress}>Use the real app</a>
    </p>
  );
}

export function UpdateBanner({ updates }: { updates: AppUpdates }): ReactNode {
  if (!useSyncExternalStore(updates.onChange, updates.isWaiting)) return null;
  return (
    <p className="banner" role="status">
      A new version of Snackscan is ready.
      <button type="button" onClick={updates.accept}>
        Update now
      </button>
    </p>
  );
}
