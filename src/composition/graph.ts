import type { Dial, Steerable } from '../ports/services/wiring';
import type { AppPorts } from '../ui/app-ports';

export interface Graph {
  readonly ports: AppPorts;
  /** The parts that may hold a resource or have a dial, in the order of their making. */
  readonly owned: readonly object[];
}

type Owned = Partial<Steerable & { dispose(): void }>;

/** Last made, first released, so that no part outlives one that it uses. */
export function dispose({ owned }: Graph): void {
  for (const part of owned.toReversed()) (part as Owned).dispose?.();
}

export function dialsOf({ owned }: Graph): Dial[] {
  return owned.flatMap((part) => (part as Owned).dials ?? []);
}
