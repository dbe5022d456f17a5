// What the wiring screen needs: which implementations there are, what they do, and how the fakes are steered.
import type { Unsubscribe } from '../../domain/listeners';

/** The ports that the address can switch, each with its implementations. The first is the default. */
export const OPTIONS = {
  network: ['browser', 'fake', 'offline'],
  storage: ['browser', 'fake'],
  camera: ['browser', 'fake'],
  scanner: ['auto', 'zxing', 'fake'],
  labels: ['browser', 'fake'],
  products: ['browser', 'fake'],
  calories: ['online', 'fake'],
} as const;

export type Option = keyof typeof OPTIONS;
export type Choices = { readonly [Port in Option]: (typeof OPTIONS)[Port][number] };

export interface UnknownOption {
  readonly option: Option;
  readonly given: string;
}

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

/** A setting by which a fake can be steered. */
export interface Dial {
  readonly label: string;
  readonly positions: readonly string[];
  position(): string;
  turnTo(position: string): void;
}

export interface Steerable {
  readonly dials: readonly Dial[];
}
