import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Icon } from '../common/controls/icon';
import { useTranslator } from '../common/language/language';
import type { Translator } from '../common/language/translator';

const TABS = ['scan', 'search', 'diary', 'compare', 'settings', 'wiring'] as const;

type Section = (typeof TABS)[number] | 'own' | 'food';

export function sectionAt(path: string): Section {
  return ([...TABS, 'own', 'food'] as const).find((section) => path.startsWith(`/${section}`)) ?? 'scan';
}

export function sectionNames(t: Translator): Record<Section, string> {
  return {
    scan: t('Scan'),
    search: t('Search'),
    diary: t('Diary'),
    compare: t('Compare'),
    settings: t('Settings'),
    wiring: t('Wiring'),
    own: t('Your figures'),
    food: t('Plain food'),
  };
}

export function Navigation({ current, onChoose }: { current: Section; onChoose: () => void }): ReactNode {
  const t = useTranslator();
  const names = sectionNames(t);
  return (
    <header className="masthead">
      <span className="wordmark">
        <Icon name="scan" />
        Snackscan
      </span>
      <nav aria-label={t('Screens')}>
        {TABS.map((tab) => (
          <Link
            key={tab}
            href={tab === 'scan' ? '/' : `/${tab}`}
            aria-current={tab === (current === 'food' ? 'search' : current) ? 'page' : undefined}
            onClick={onChoose}
          >
            <Icon name={tab} />
            <span>{names[tab]}</span>
          </Link>
        ))}
      </nav>
    </header>
  );
}
