/** One call of a factory in the composition root. */
export interface Part {
  readonly name: string;
  /** The parts that it was given, by their place in the list of parts. */
  readonly uses: readonly number[];
}

export interface Choice {
  /** Its name in the address. */
  readonly option: string;
  readonly chosen: string;
  readonly values: readonly string[];
  /** The part that fills the port. */
  readonly part: number;
}

/** A setting by which a fake can be steered. */
export interface Dial {
  readonly label: string;
  readonly positions: readonly string[];
  position(): string;
  turnTo(position: string): void;
}

export interface Wiring {
  readonly parts: readonly Part[];
  readonly choices: readonly Choice[];
  readonly dials: readonly Dial[];
}
