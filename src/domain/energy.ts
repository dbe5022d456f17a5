export type Kilocalories = number & { readonly brand: 'Kilocalories' };
export type Kilojoules = number & { readonly brand: 'Kilojoules' };

export const ENERGY_UNITS = ['kcal', 'kJ'] as const;
export type EnergyUnit = (typeof ENERGY_UNITS)[number];

const KILOJOULES_IN_A_KILOCALORIE = 4.184;

export function toKilocalories(energy: Kilojoules): Kilocalories {
  return (energy / KILOJOULES_IN_A_KILOCALORIE) as Kilocalories;
}

export function energyFrom(amount: number, unit: EnergyUnit): Kilocalories {
  return unit === 'kcal' ? (amount as Kilocalories) : toKilocalories(amount as Kilojoules);
}

export function energyIn(energy: Kilocalories, unit: EnergyUnit): number {
  return unit === 'kcal' ? energy : energy * KILOJOULES_IN_A_KILOCALORIE;
}

/** Negative when over. Both are rounded first, so that the three figures on screen add up. */
export function budgetLeft(budget: Kilocalories, total: Kilocalories, unit: EnergyUnit): number {
  return Math.round(energyIn(budget, unit)) - Math.round(energyIn(total, unit));
}
