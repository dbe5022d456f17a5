import { type ReactNode, useEffect, useRef, useSyncExternalStore } from 'react';
import type { Trace } from '../../ports/services/wiring';
import { useTranslator } from '../common/language/language';

/** Showing this is what turns the trace on. */
export function TracePanel({ trace }: { trace: Trace }): ReactNode {
  const t = useTranslator();
  const steps = useSyncExternalStore(trace.onChange, trace.steps);
  const scroller = useRef<HTMLElement>(null);
  useEffect(() => {
    if (steps.length > 0) scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }, [steps]);

  return (
    <div className="card stack trace">
      <header className="row spread">
        <h2>Live trace</h2>
        <button type="button" onClick={trace.clear}>
          Clear
        </button>
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <section ref={scroller} tabIndex={0} aria-label="Trace">
        {steps.length === 0 && <p className="muted">Each step of the next scan appears here, as it ends.</p>}
        <ol>
          {steps.map(({ id, port, what, milliseconds }) => (
            <li key={id} className={port === 'CalorieProvider' ? 'last-of-scan' : undefined}>
              <span className="muted">{port}</span> <span>{what}</span>{' '}
              <span className="muted">{t.number(milliseconds, 1)} ms</span>
            </li>
          ))}
        </ol>
      </section>
    </div>
  );
}
