import type { ReactNode } from 'react';

/** A bar that only repeats the figures beside it, so it has no text. */
export function Meter({ share, isOver }: { share: number; isOver?: boolean }): ReactNode {
  return (
    <span className="meter">
      <span className={isOver ? 'over' : undefined} style={{ width: `${100 * Math.min(1, share)}%` }} />
    </span>
  );
}
