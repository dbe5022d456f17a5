import type { ReactNode } from 'react';
import type { Wiring } from '../../ports/services/wiring';
import { type Layer, layersOf, titleOf } from './graph';

function Layers({ layers }: { layers: readonly Layer[] }): ReactNode {
  if (layers.length === 0) return null;
  return (
    <ul className="layers">
      {layers.map(({ place, name, ports, inner }) => (
        <li key={place}>
          <code>{name}</code>{' '}
          {ports.length > 0 && <span className="small muted">← {ports.map(titleOf).join(', ')}</span>}
          <Layers layers={inner} />
        </li>
      ))}
    </ul>
  );
}

interface PortCardProps {
  readonly wiring: Wiring;
  readonly port: string;
  readonly onChoose: (value: string) => void;
}

export function PortCard({ wiring, port, onChoose }: PortCardProps): ReactNode {
  const choice = wiring.choices.find(({ option }) => option === port);
  return (
    <section className="card stack port" aria-label={`${titleOf(port)} port`}>
      <header className="row spread">
        <h3>{titleOf(port)}</h3>
        {choice && (
          <select aria-label={titleOf(port)} value={choice.chosen} onChange={(event) => onChoose(event.target.value)}>
            {choice.values.map((value) => (
              <option key={value}>{value}</option>
            ))}
          </select>
        )}
      </header>
      <Layers layers={[layersOf(wiring, wiring.ports[port] ?? -1)]} />
    </section>
  );
}
