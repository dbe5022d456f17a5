import type { MouseEvent } from 'react';

/** Ignores the second half of a double click, which may even land on the next row once the first has gone. */
export function onFirstClick(action: () => void): (event: MouseEvent) => void {
  return (event: MouseEvent): void => {
    if (event.detail <= 1) action();
  };
}
