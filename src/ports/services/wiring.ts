/** One call of a factory in the composition root. */
export interface Part {
  readonly name: string;
  /** The parts that it was given, by their place in the list of parts. */
  readonly uses: readonly number[];
}

export interface Choice {
  /** Its name in the address, which is also the name of its port. */
  readonly option: string;
  readonly chosen: string;
  readonly values: readonly string[];
}

/** The running graph, as plain data. */
export interface Wiring {
  readonly parts: readonly Part[];
  /** The outermost part behind each port. */
  readonly ports: Readonly<Record<string, number>>;
  readonly choices: readonly Choice[];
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
