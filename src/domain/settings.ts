import type { Budgets } from './diary/budget';
import type { Goals } from './diary/goals';
import type { EnergyUnit } from './energy';
import type { RecentFood } from './foods/recent-foods';

/** These travel in a backup. */
export interface PersonalSettings extends Budgets {
  readonly energyUnit: EnergyUnit;
  readonly allergens: readonly string[];
  readonly goals?: Goals;
}

/** These stay on the device. */
export interface DeviceSettings {
  /** Two letters. Without it, the browser's. */
  readonly language?: string;
  readonly usdaKey?: string;
  readonly lastBackupAt?: number;
  /** The plain foods that were last opened, which Compare offers beside the recent scans. */
  readonly recentFoods?: readonly RecentFood[];
}

export type Settings = PersonalSettings & DeviceSettings;

export const DEFAULT_SETTINGS: Settings = { energyUnit: 'kcal', allergens: [] };

/** `damaged` says that a record is corrupt, from a newer version or out of reach, so defaults stand in for it. */
export type LoadedSettings = Settings & { readonly damaged?: boolean };
