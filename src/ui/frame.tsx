import { type ReactNode, Suspense, useEffect, useRef, useState } from 'react';
import { useLocation } from 'wouter';
import type { Day } from '../domain/day';
import { useTranslator } from './common/language/language';
import type { Drafts } from './own-product/use-own-form';
import { Screens, type ScreensProps } from './screens';
import { DemoBanner, UpdateBanner } from './shell/banners';
import { ErrorBoundary } from './shell/error-boundary';
import { keepFocusIn } from './shell/keep-focus';
import { Navigation, sectionAt, sectionNames } from './shell/navigation';
import './shell/shell.css';

export type FrameProps = Omit<ScreensProps, 'logDay' | 'onScanFor' | 'drafts'>;

/** What stays while the screens change. */
export function Frame(props: FrameProps): ReactNode {
  const t = useTranslator();
  const section = sectionAt(useLocation()[0]);
  const title = section === 'scan' ? 'Snackscan' : `${sectionNames(t)[section]} · Snackscan`;
  const [logDay, setLogDay] = useState<Day>();
  const [drafts] = useState<Drafts>(() => new Map());
  const main = useRef<HTMLElement>(null);
  const lastSection = useRef(section);

  useEffect(() => (main.current ? keepFocusIn(main.current) : undefined), []);

  useEffect(() => {
    document.title = title;
  }, [title]);

  useEffect(() => {
    if (lastSection.current === section) return;
    lastSection.current = section;
    // The day that a diary page asked for lasts through a scan or a search, and through typing in a label.
    if (!['scan', 'own', 'search', 'food'].includes(section)) setLogDay(undefined);
    // A screen reader is not told of a new screen unless the focus moves to it.
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [section]);

  return (
    <>
      <Navigation current={section} onChoose={() => setLogDay(undefined)} />
      <main ref={main} tabIndex={-1}>
        <DemoBanner choices={props.choices} />
        <UpdateBanner updates={props.ports.updates} />
        <ErrorBoundary key={section}>
          <Suspense fallback={<p className="muted">{t('Loading…')}</p>}>
            <Screens {...props} logDay={logDay} onScanFor={setLogDay} drafts={drafts} />
          </Suspense>
        </ErrorBoundary>
      </main>
    </>
  );
}
