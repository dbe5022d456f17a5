import { type ReactNode, Suspense, useCallback, useEffect, useRef } from 'react';
import { Router } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { DEFAULT_SETTINGS } from '../domain/settings';
import { useLoaded } from './common/use-loaded';
import { Screens, type ScreensProps } from './screens';
import { DemoBanner, UpdateBanner } from './shell/banners';
import { ErrorBoundary } from './shell/error-boundary';
import { Navigation, sectionAt } from './shell/navigation';
import './theme.css';
import './common/controls.css';
import './shell/shell.css';

export function App(props: Omit<ScreensProps, 'settings'>): ReactNode {
  const { preferences, updates } = props.ports;
  const readSettings = useCallback(() => preferences.read(), [preferences]);
  const settings = useLoaded(readSettings, preferences.onChange) ?? DEFAULT_SETTINGS;
  const section = sectionAt(useHashLocation()[0]);
  const main = useRef<HTMLElement>(null);
  const lastSection = useRef(section);

  useEffect(() => {
    document.title = section === 'Scan' ? 'Snackscan' : `${section} · Snackscan`;
    if (lastSection.current === section) return;
    lastSection.current = section;
    // A screen reader is not told of a new screen unless the focus moves to it.
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [section]);

  return (
    <Router hook={useHashLocation}>
      <Navigation current={section} />
      <main ref={main} tabIndex={-1}>
        <DemoBanner choices={props.choices} />
        <UpdateBanner updates={updates} />
        <ErrorBoundary key={section}>
          <Suspense fallback={<p className="muted">Loading…</p>}>
            <Screens {...props} settings={settings} />
          </Suspense>
        </ErrorBoundary>
      </main>
    </Router>
  );
}
