import type { Choices, Option } from '../ports/services/wiring';
import type { SwitchablePorts, Tracers } from '../services/trace/traced-ports';

/** Leaving out a value of the option, or making the wrong port, is a compile error. */
type Makers<Port extends Option> = Record<Choices[Port], () => SwitchablePorts[Port] | Promise<SwitchablePorts[Port]>>;

export type Choose = <Port extends Option>(port: Port, makers: Makers<Port>) => Promise<SwitchablePorts[Port]>;

export function chooser(use: Choices, traced: Tracers): Choose {
  return async (port, makers) => traced[port](await makers[use[port]]());
}
