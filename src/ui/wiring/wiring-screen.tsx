import composition from 'virtual:composition';
import type { ReactNode } from 'react';
import type { Choices, Trace } from '../../ports/services/wiring';
import { queryWith } from '../common/addresses';
import { useTranslator } from '../common/language/language';
import { hasSwitch, type Layer, wiringOf } from './graph';
import { Overview } from './overview';
import { PortCard } from './port-card';
import { SourceView } from './source-view';
import { TracePanel } from './trace-panel';
import { TryIt, type TryItProps } from './try-it';
import './wiring.css';

interface WiringScreenProps extends TryItProps {
  readonly trace: Trace;
  readonly choices: Choices;
  readonly onRewire: (query: string) => void;
}

export default function WiringScreen({ trace, choices, onRewire, ...tryIt }: WiringScreenProps): ReactNode {
  const t = useTranslator();
  const wiring = wiringOf(composition, choices);
  const switchable = Object.keys(choices);
  const others = Object.keys(wiring).filter((port) => !hasSwitch(port));
  const card = (port: string): ReactNode => (
    <PortCard
      key={port}
      layer={wiring[port] as Layer}
      {...{ choices, port }}
      onChoose={(value) => onRewire(queryWith(port, value))}
    />
  );

  return (
    <div className="stack loose" lang="en">
      <header className="stack">
        <h1 lang={t.language}>{t('Wiring')}</h1>
        {t.language !== 'en' && <p lang={t.language}>{t('This screen is for programmers, and is in English.')}</p>}
        <p className="muted">
          This is the graph that is running now, as <code>compose.ts</code> built it. Switch a port and the graph is
          rebuilt, with no change to any screen. The address keeps the wiring.
        </p>
      </header>
      <div className="wiring">
        <div className="card">
          <Overview {...{ wiring, choices }} />
        </div>
        <div className="stack wiring-live">
          {/* A new graph starts with nothing read. */}
          <TryIt key={Object.values(choices).join()} {...tryIt} />
          <TracePanel trace={trace} />
        </div>
        <div className="stack">
          <h2>Ports, each with its layers from the outside in</h2>
          {switchable.map(card)}
          <details>
            <summary>The other {others.length} ports</summary>
            <div className="stack">{others.map(card)}</div>
          </details>
        </div>
      </div>
      <SourceView {...{ composition, choices }} />
    </div>
  );
}
