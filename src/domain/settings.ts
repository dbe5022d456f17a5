import type { Budgets } from './diary/budget';
import type { EnergyUnit } from './energy';

/** These travel in a backup. */
export interface PersonalSettings extends Budgets {
  readonly energyUnit: EnergyUnit;
  readonly allergens: readonly string[];
}

/** These stay on the device. */
export interface DeviceSettings {
  /** Two letters. Without it, the browser's. */
  readonly language?: string;
  readonly usdaKey?: string;
  readonly lastBackupAt?: number;
}

export type Settings = PersonalSettings & DeviceSettings;

export const DEFAULT_SETTINGS: Settings = { energyUnit: 'kcal', allergens: [] };

/** `damaged` says that a record is corrupt, from a newer version or out of reach, so defaults stand in for it. */
export type LoadedSettings = Settings & { readonly damaged?: boolean };
