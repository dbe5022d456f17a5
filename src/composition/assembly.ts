// Keeps the books for compose.ts: what was built from what, and what has to be released. It finds nothing for
// anybody, so it is no container: `build(factory, a, b)` is `factory(a, b)`, checked by the compiler in the same way.
import { failure, type Result, success } from '../domain/result';
import type { Choice, Dial, Part, Steerable, Wiring } from '../ports/services/wiring';

export interface Graph<Ports> {
  readonly ports: Ports;
  readonly wiring: Wiring;
  readonly dials: readonly Dial[];
  dispose(): void;
}

export interface Assembly {
  build<Args extends unknown[], Built extends object>(factory: (...args: Args) => Built, ...args: Args): Built;
  /** Runs the maker that the option names, or else the first. */
  choose<Port>(option: string, makers: Record<string, () => Promise<Port>>): Promise<Port>;
  /** Fails, with everything released, when an option named no maker. */
  finish<Ports extends Record<string, object>>(ports: Ports): Result<Graph<Ports>, readonly Choice[]>;
}

type Built = Partial<Steerable & { dispose(): void }>;

export function assembly(options: ReadonlyMap<string, string>): Assembly {
  const built: Built[] = [];
  const parts: Part[] = [];
  const choices = new Map<string, Choice>();
  const placeOf = (part: unknown): number => built.indexOf(part as Built);
  /** A wrapper made by spreading a part repeats its members, and only their first owner counts. */
  const owned = <Key extends keyof Built>(key: Key): NonNullable<Built[Key]>[] =>
    [...new Set(built.map((part) => part[key]))].filter((member) => member !== undefined);

  function dispose(): void {
    // Last built, first released, so that no part outlives one that it uses.
    for (const release of owned('dispose').reverse()) release();
  }

  return {
    build<Args extends unknown[], Made extends object>(factory: (...args: Args) => Made, ...args: Args): Made {
      const made = factory(...args);
      // A function argument is an injected factory, and worth showing.
      for (const arg of args.filter((one) => typeof one === 'function')) {
        built.push(arg as Built);
        parts.push({ name: arg.name, uses: [] });
      }
      parts.push({ name: factory.name, uses: args.map(placeOf).filter((place) => place >= 0) });
      built.push(made);
      return made;
    },

    choose<Port>(option: string, makers: Record<string, () => Promise<Port>>): Promise<Port> {
      const values = Object.keys(makers);
      const chosen = options.get(option) ?? values[0] ?? '';
      choices.set(option, { option, chosen, values });
      const make = Object.values(makers)[Math.max(0, values.indexOf(chosen))] as () => Promise<Port>;
      return make();
    },

    finish<Ports extends Record<string, object>>(ports: Ports): Result<Graph<Ports>, readonly Choice[]> {
      const unknown = [...choices.values()].filter(({ chosen, values }) => !values.includes(chosen));
      if (unknown.length > 0) {
        dispose();
        return failure(unknown);
      }
      const places = Object.fromEntries(Object.entries(ports).map(([name, port]) => [name, placeOf(port)]));
      const wiring: Wiring = { parts, ports: places, choices: [...choices.values()] };
      return success({ ports, wiring, dials: owned('dials').flat(), dispose });
    },
  };
}
