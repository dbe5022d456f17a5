import type { Wiring } from '../../ports/services/wiring';

const PORT_TITLES: Record<string, string> = {
  scanner: 'BarcodeScanner',
  calories: 'CalorieProvider',
  history: 'ScanHistory',
};

export function titleOf(port: string): string {
  return PORT_TITLES[port] ?? port.charAt(0).toUpperCase() + port.slice(1);
}

/** A part with the layers inside it. Where another port begins, that port is only named. */
export interface Layer {
  readonly place: number;
  readonly name: string;
  readonly inner: readonly Layer[];
  readonly ports: readonly string[];
}

export function layersOf(wiring: Wiring, place: number): Layer {
  const portAt = (used: number): string | undefined =>
    Object.keys(wiring.ports).find((port) => wiring.ports[port] === used);
  const { name = '', uses = [] } = wiring.parts[place] ?? {};
  return {
    place,
    name,
    inner: uses.filter((used) => !portAt(used)).map((used) => layersOf(wiring, used)),
    ports: uses.flatMap((used) => portAt(used) ?? []),
  };
}

/** The switchable ports that this one stands on, whether directly or through ports that have no switch. */
export function standsOn(wiring: Wiring, port: string): string[] {
  const named = ({ ports, inner }: Layer): string[] => [...ports, ...inner.flatMap(named)];
  const hasSwitch = (other: string): boolean => wiring.choices.some(({ option }) => option === other);
  const below = named(layersOf(wiring, wiring.ports[port] ?? -1));
  return [...new Set(below.flatMap((other) => (hasSwitch(other) ? [other] : standsOn(wiring, other))))];
}
