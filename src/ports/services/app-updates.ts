import type { Unsubscribe } from '../../domain/listeners';

export interface AppUpdates {
  isWaiting(): boolean;
  onChange(listener: () => void): Unsubscribe;
  /** Switches to the new version, and reloads this tab alone. */
  accept(): void;
}
