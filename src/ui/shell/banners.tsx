import { type ReactNode, useSyncExternalStore } from 'react';
import type { AppUpdates } from '../../ports/services/app-updates';
import type { Choices } from '../../ports/services/wiring';
import { useTranslator } from '../common/language/language';

export function DemoBanner({ choices }: { choices: Choices }): ReactNode {
  const t = useTranslator();
  const parts: Record<string, string> = {
    camera: t('camera'),
    scanner: t('scanner'),
    calories: t('calories'),
    storage: t('storage'),
    network: t('network'),
    labels: t('labels'),
  };
  const faked = Object.entries(choices).flatMap(([option, chosen]) =>
    chosen === 'fake' || chosen === 'offline' ? option : [],
  );
  if (faked.length === 0) return null;
  const figuresAreMadeUp = choices.network === 'fake' || choices.calories === 'fake';
  // In development the plain address has fakes too, so there the real parts have to be named.
  const realAddress = import.meta.env.DEV ? '?camera=browser&network=browser' : location.pathname;
  return (
    <p className="banner demo">
      <strong className="tag">{t('Demo')}</strong>{' '}
      <span className={figuresAreMadeUp ? 'wide-only' : undefined}>
        {t('Fake {parts}.', { parts: t.list(faked.sort().map((option) => parts[option] ?? option)) })}
      </span>{' '}
      {figuresAreMadeUp && t('The snacks are made up.')}{' '}
      <span className="wide-only">{faked.includes('storage') && t('Nothing is saved.')}</span>{' '}
      <a href={realAddress}>{t('Use the real app')}</a>
    </p>
  );
}

export function UpdateBanner({ updates }: { updates: AppUpdates }): ReactNode {
  const t = useTranslator();
  if (!useSyncExternalStore(updates.onChange, updates.isWaiting)) return null;
  return (
    <p className="banner" role="status">
      {t('A new version of Snackscan is ready.')}
      <button type="button" onClick={updates.accept}>
        {t('Update now')}
      </button>
    </p>
  );
}
