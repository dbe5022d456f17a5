import { type Choices, OPTIONS, type Option } from '../../ports/services/wiring';

/** What an expression in compose.ts makes. */
export type Making =
  | { readonly call: string; readonly from: readonly Making[] }
  | { readonly port: string }
  | { readonly option: Option; readonly branches: Readonly<Record<string, Making>> };

export interface Composition {
  /** The function's own text, a line each. */
  readonly lines: readonly string[];
  /** The lines that are one value of an option, by their place. */
  readonly branchLines: Readonly<Record<number, { readonly option: Option; readonly value: string }>>;
  readonly ports: Readonly<Record<string, Making>>;
}

const PORT_TITLES: Record<string, string> = {
  scanner: 'BarcodeScanner',
  labels: 'LabelReader',
  products: 'ProductFiles',
  calories: 'CalorieProvider',
  history: 'ScanHistory',
};

export function titleOf(port: string): string {
  return PORT_TITLES[port] ?? port.charAt(0).toUpperCase() + port.slice(1);
}

export function hasSwitch(port: string): port is Option {
  return Object.hasOwn(OPTIONS, port);
}

/** A part with the layers inside it. Where another port begins, that port is only named. */
export interface Layer {
  readonly name: string;
  readonly inner: readonly Layer[];
  readonly ports: readonly string[];
}

/** The outermost layer behind each port, with these choices. */
export type Wiring = Readonly<Record<string, Layer>>;

export function wiringOf({ ports }: Composition, choices: Choices): Wiring {
  function chosen(making: Making): Exclude<Making, { option: Option }> {
    if (!('option' in making)) return making;
    return chosen((making.branches[choices[making.option]] ?? making.branches.otherwise) as Making);
  }

  function layerOf(making: Making): Layer {
    const made = chosen(making);
    if ('port' in made) return layerOf(ports[made.port] as Making);
    const from = made.from.map(chosen);
    return {
      name: made.call,
      inner: from.filter((one) => 'call' in one).map(layerOf),
      ports: from.flatMap((one) => ('port' in one ? one.port : [])),
    };
  }

  return Object.fromEntries(Object.entries(ports).map(([port, making]) => [port, layerOf(making)]));
}

/** The switchable ports that this one stands on, whether directly or through ports that have no switch. */
export function standsOn(wiring: Wiring, port: string): string[] {
  const named = ({ ports, inner }: Layer): string[] => [...ports, ...inner.flatMap(named)];
  const below = named(wiring[port] as Layer);
  return [...new Set(below.flatMap((other) => (hasSwitch(other) ? [other] : standsOn(wiring, other))))];
}
