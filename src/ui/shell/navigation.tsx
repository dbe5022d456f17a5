import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Icon } from '../common/icon';

const SECTIONS = [
  { name: 'Scan', path: '/', icon: 'scan' },
  { name: 'Search', path: '/search', icon: 'search' },
  { name: 'Diary', path: '/diary', icon: 'diary' },
  { name: 'Compare', path: '/compare', icon: 'compare' },
  { name: 'Settings', path: '/settings', icon: 'settings' },
  { name: 'Wiring', path: '/wiring', icon: 'wiring' },
] as const;

export function sectionAt(path: string): string {
  if (path.startsWith('/own/')) return 'Your figures';
  return SECTIONS.findLast((section) => path.startsWith(section.path))?.name ?? 'Scan';
}

export function Navigation({ current }: { current: string }): ReactNode {
  return (
    <header className="masthead">
      <span className="wordmark">
        <Icon name="scan" />
        Snackscan
      </span>
      <nav aria-label="Screens">
        {SECTIONS.map(({ name, path, icon }) => (
          <Link key={path} href={path} aria-current={name === current ? 'page' : undefined}>
            <Icon name={icon} />
            {name}
          </Link>
        ))}
      </nav>
    </header>
  );
}
