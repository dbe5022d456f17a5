import type { Dial } from '../ports/services/wiring';

/** Starts at the first position. */
export function dial(label: string, positions: readonly [string, ...string[]], onTurn?: () => void): Dial {
  let position = positions[0];
  return {
    label,
    positions,
    position: () => position,
    turnTo(next: string): void {
      if (!positions.includes(next)) return;
      position = next;
      onTurn?.();
    },
  };
}
