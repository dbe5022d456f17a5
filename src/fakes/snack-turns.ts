import type { Clock } from '../ports/clock';
import type { Dial } from '../ports/services/wiring';
import type { DemoSnack } from './demo-snacks';
import { dial } from './dial';

const TURN_MS = 5000;
const IN_TURN = 'Each in turn';

/** Which snack is being held up: each in turn, or the one that the dial is set to. */
export function snackTurns(
  label: string,
  snacks: readonly DemoSnack[],
  clock: Clock,
): { dial: Dial; current(): DemoSnack | undefined } {
  const choice = dial(label, [IN_TURN, ...snacks.map((snack) => snack.name), 'Nothing']);
  let firstAskedAt: number | undefined;
  return {
    dial: choice,
    current(): DemoSnack | undefined {
      if (choice.position() !== IN_TURN) return snacks.find((snack) => snack.name === choice.position());
      firstAskedAt ??= clock.now();
      return snacks.at(Math.floor((clock.now() - firstAskedAt) / TURN_MS) % snacks.length);
    },
  };
}
