import type { ReactNode } from 'react';
import { type Choices, OPTIONS } from '../../ports/services/wiring';
import { hasSwitch, type Layer, titleOf } from './graph';

function Layers({ layers }: { layers: readonly Layer[] }): ReactNode {
  if (layers.length === 0) return null;
  return (
    <ul className="layers">
      {layers.map(({ name, ports, inner }) => (
        <li key={name}>
          <code>{name}</code>{' '}
          {ports.length > 0 && <span className="small muted">← {ports.map(titleOf).join(', ')}</span>}
          <Layers layers={inner} />
        </li>
      ))}
    </ul>
  );
}

interface PortCardProps {
  readonly layer: Layer;
  readonly choices: Choices;
  readonly port: string;
  readonly onChoose: (value: string) => void;
}

export function PortCard({ layer, choices, port, onChoose }: PortCardProps): ReactNode {
  return (
    <section className="card stack port" aria-label={`${titleOf(port)} port`}>
      <header className="row spread">
        <h3>{titleOf(port)}</h3>
        {hasSwitch(port) && (
          <select aria-label={titleOf(port)} value={choices[port]} onChange={(event) => onChoose(event.target.value)}>
            {OPTIONS[port].map((value) => (
              <option key={value}>{value}</option>
            ))}
          </select>
        )}
      </header>
      <Layers layers={[layer]} />
    </section>
  );
}
