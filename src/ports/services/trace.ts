import type { Unsubscribe } from '../../domain/listeners';

export interface TraceStep {
  readonly id: number;
  readonly port: string;
  readonly what: string;
  readonly at: number;
  readonly milliseconds: number;
}

/** The latest calls across the ports. Nothing is recorded while nobody listens. */
export interface Trace {
  steps(): readonly TraceStep[];
  onChange(listener: () => void): Unsubscribe;
  clear(): void;
}
