import type { Unsubscribe } from '../domain/listeners';
import type { Settings } from '../domain/settings';
import type { Stored } from './storage';

export interface Preferences {
  /** Gives the defaults for what cannot be read. `damaged` says that a stored record is corrupt. */
  read(): Promise<Settings & { readonly damaged?: boolean }>;
  /** `change` is given the settings as they are at the moment of writing, so another tab's change is not undone. */
  change(change: (current: Settings) => Partial<Settings>): Promise<Stored>;
  onChange(listener: () => void): Unsubscribe;
}
