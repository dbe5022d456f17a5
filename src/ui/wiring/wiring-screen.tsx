import type { ReactNode } from 'react';
import type { Trace } from '../../ports/services/trace';
import type { Wiring } from '../../ports/services/wiring';
import { queryWith } from '../common/addresses';
import { Overview } from './overview';
import { PortCard } from './port-card';
import { TracePanel } from './trace-panel';
import { TryIt, type TryItProps } from './try-it';
import './wiring.css';

interface WiringScreenProps extends TryItProps {
  readonly trace: Trace;
  readonly wiring: Wiring;
  readonly onRewire: (query: string) => void;
}

export default function WiringScreen({ trace, wiring, onRewire, ...tryIt }: WiringScreenProps): ReactNode {
  const switchable = wiring.choices.map(({ option }) => option);
  const others = Object.keys(wiring.ports).filter((port) => !switchable.includes(port));
  const card = (port: string): ReactNode => (
    <PortCard key={port} {...{ wiring, port }} onChoose={(value) => onRewire(queryWith(port, value))} />
  );

  return (
    <div className="stack loose">
      <header className="stack">
        <h1>Wiring</h1>
        <p className="muted">
          This is the graph that is running now, as <code>compose.ts</code> built it. Switch a port and the graph is
          rebuilt, with no change to any screen. The address keeps the wiring.
        </p>
      </header>
      <div className="wiring">
        <div className="card">
          <Overview wiring={wiring} />
        </div>
        <div className="stack wiring-live">
          {/* A new graph starts with nothing read. */}
          <TryIt key={wiring.choices.map(({ chosen }) => chosen).join()} {...tryIt} />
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
    </div>
  );
}
