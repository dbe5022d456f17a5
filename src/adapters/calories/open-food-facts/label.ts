// Chooses, among a product's columns, the figures to show.
import { type Kilocalories, type Kilojoules, toKilocalories } from '../../../domain/energy';
import { type Macronutrient, type Nutrients, saltFromSodium } from '../../../domain/product';
import type { Quantity, Unit } from '../../../domain/quantity';
import type { SizeClaims } from '../../../domain/sizes';
import type { Column, Figure } from './columns';

export interface Label {
  readonly per100?: Nutrients;
  readonly perServing?: Nutrients;
  readonly prepared: boolean;
  readonly approximate: boolean;
  readonly unit?: Unit;
  readonly servingSize?: Quantity;
  readonly alcohol?: number;
  readonly printed: SizeClaims['printed'];
}

const NUTRIENT_IDS: Record<Macronutrient | 'allulose', readonly string[]> = {
  fat: ['fat'],
  saturates: ['saturated-fat'],
  carbohydrate: ['carbohydrates', 'carbohydrates-total'],
  sugars: ['sugars'],
  polyols: ['polyols'],
  fibre: ['fiber'],
  protein: ['proteins'],
  salt: ['salt'],
  allulose: ['allulose', 'psicose'],
};

const POLYOL_IDS = ['erythritol', 'isomalt', 'lactitol', 'maltitol', 'mannitol', 'sorbitol', 'xylitol'];

/** Every nutrient that is read here. The product files keep these alone. */
export const NUTRIENTS_READ: readonly string[] = [
  ...['energy-kcal', 'energy-kj', 'energy', 'sodium', 'alcohol'],
  ...Object.values(NUTRIENT_IDS).flat(),
  ...POLYOL_IDS,
];

function energyOf({ figures }: Column, approximate: boolean): Nutrients | undefined {
  const stated = (id: string): Figure | undefined => {
    const figure = figures.get(id);
    return figure?.approximate === approximate ? figure : undefined;
  };
  const kilocalories = stated('energy-kcal')?.value as Kilocalories | undefined;
  // Plain `energy` can be derived from the kcal, so it is no second opinion.
  const labelKilojoules = stated('energy-kj')?.value as Kilojoules | undefined;
  if (kilocalories !== undefined) return { energy: kilocalories, labelKilojoules };
  const kilojoules = labelKilojoules ?? (stated('energy')?.value as Kilojoules | undefined);
  return kilojoules === undefined ? undefined : { energy: toKilocalories(kilojoules) };
}

function firstFigure(columns: readonly Column[], ids: readonly string[]): number | undefined {
  return columns.flatMap(({ figures }) => ids.map((id) => figures.get(id)?.value)).find((value) => value !== undefined);
}

function nutrientsOf(columns: readonly Column[], approximate: boolean): Nutrients | undefined {
  const grams = Object.entries(NUTRIENT_IDS).map(([name, ids]) => [name, firstFigure(columns, ids)] as const);
  const energy = columns.map((column) => energyOf(column, approximate)).find(Boolean) ?? {};
  const salt = ['salt', saltFromSodium(firstFigure(columns, ['sodium']))] as const;
  const eachPolyol = POLYOL_IDS.map((id) => firstFigure(columns, [id]) ?? 0).reduce((sum, one) => sum + one);
  const polyols = ['polyols', eachPolyol > (firstFigure(columns, ['polyols']) ?? 0) ? eachPolyol : undefined] as const;
  const known = [salt, ...grams, polyols, ...Object.entries(energy)].filter(([, value]) => value !== undefined);
  return known.length > 0 ? Object.fromEntries(known) : undefined;
}

export function labelOf(all: readonly Column[]): Label {
  // Printed figures come before computed ones, and then the food as it is sold before the food once prepared.
  const kinds = [false, true].flatMap((approximate) => [false, true].map((prepared) => ({ approximate, prepared })));
  const { approximate, prepared } = kinds.find((kind) =>
    all.some((column) => column.prepared === kind.prepared && energyOf(column, kind.approximate)),
  ) ?? { approximate: false, prepared: false };

  const columns = all.filter((column) => column.prepared === prepared);
  const leading = (basis: Column['basis']): Column | undefined => {
    const onBasis = columns.filter((column) => column.basis === basis);
    return onBasis.find((column) => energyOf(column, approximate)) ?? onBasis[0];
  };
  const { unit } = leading('hundred') ?? {};
  const { servingSize } = leading('serving') ?? {};
  const hundreds = columns.filter((column) => column.basis === 'hundred');
  // Two sources can mean two different servings.
  const servings = columns.filter(
    (column) => column.basis === 'serving' && column.servingSize?.amount === servingSize?.amount,
  );
  const isPrinted = (some: readonly Column[]): boolean =>
    some.some((column) => !column.isDerived && energyOf(column, approximate));
  const printedAlone = isPrinted(servings) ? 'perServing' : 'per100';
  return {
    printed: isPrinted(hundreds) && isPrinted(servings) ? 'both' : printedAlone,
    per100: nutrientsOf(hundreds, approximate),
    perServing: nutrientsOf(servings, approximate),
    prepared,
    approximate,
    unit,
    servingSize,
    alcohol: firstFigure(columns, ['alcohol']),
  };
}
