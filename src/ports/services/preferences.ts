import type { Unsubscribe } from '../../domain/listeners';
import type { LoadedSettings, Settings } from '../../domain/settings';
import type { Stored } from '../storage';

export interface Preferences {
  /** Gives the defaults for what cannot be read, and says so. */
  read(): Promise<LoadedSettings>;
  /** `change` is given the settings as they are at the moment of writing, so another tab's change is not undone. */
  change(change: (current: Settings) => Partial<Settings>): Promise<Stored>;
  /** Moves records that cannot be read out of the way, without deleting them, so that `change` works again. */
  setAsideUnreadable?(): Promise<Stored>;
  onChange(listener: () => void): Unsubscribe;
}
