import { parseCode } from '../../domain/codes/code-input';
import type { Clock } from '../../ports/clock';

export interface Key {
  readonly written: string;
  /** What a scanner meant by it, if the computer's layout is not the scanner's. */
  readonly american: string;
}

export interface KeyLog<Entry> {
  add(key: Entry): void;
  /** Empties the log. The burst is the last keys that came at a scanner's pace; the run, those since a long pause. */
  take(): { readonly burst: readonly Entry[]; readonly run: readonly Entry[] };
}

const TICK_MS = 20;
const BURST_ENDS_AFTER_TICKS = 3;
const RUN_ENDS_AFTER_TICKS = 50;

/** Pauses are counted in ticks, not in time. A busy page does not tick, so keys that it held up stay together. */
export function keyLog<Entry>(clock: Clock): KeyLog<Entry> {
  let burst: Entry[] = [];
  let run: Entry[] = [];
  let ticks = 0;
  let cancelTick = (): void => {};

  function awaitTick(): void {
    cancelTick = clock.after(TICK_MS, () => {
      if (++ticks < RUN_ENDS_AFTER_TICKS) awaitTick();
      else [burst, run] = [[], []];
    });
  }

  return {
    add(key: Entry): void {
      cancelTick();
      if (ticks >= BURST_ENDS_AFTER_TICKS) burst = [];
      burst.push(key);
      run.push(key);
      ticks = 0;
      awaitTick();
    },
    take(): ReturnType<KeyLog<Entry>['take']> {
      cancelTick();
      const taken = { burst, run };
      [burst, run] = [[], []];
      return taken;
    },
  };
}

export function textOf(keys: readonly Key[]): string {
  return keys.map(({ written }) => written).join('');
}

/** The keys' text, on the layout that makes a code of it. */
export function codeIn(keys: readonly Key[]): string | undefined {
  const written = parseCode(textOf(keys), 'scanner');
  if (written.ok) return textOf(keys);
  const american = keys.map((key) => key.american).join('');
  return written.problem.kind === 'not-a-code' && parseCode(american, 'scanner').ok ? american : undefined;
}
