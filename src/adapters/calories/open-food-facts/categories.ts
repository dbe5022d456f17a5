// What a product's categories say about the food.
import { ALLERGENS } from '../../../domain/allergens/allergens';
import type { UsualAllergen } from '../../../domain/product';
import type { FoodKind } from '../../../domain/sizes';
import { DRY, type Group, KINDS, RULED_OUT_BY, USUAL_ALLERGENS } from './category-ids';

/** The id by which a food belongs to the group, if it does. */
export function placeIn({ ids, but }: Group, categories: readonly string[]): string | undefined {
  return but.some((id) => categories.includes(id)) ? undefined : ids.find((id) => categories.includes(id));
}

export function kindOf(categories: readonly string[]): FoodKind | undefined {
  return KINDS.find(([, group]) => placeIn(group, categories))?.[0];
}

export function isDryByNature(categories: readonly string[]): boolean {
  return (kindOf(categories) ?? 'mix') === 'mix' && placeIn(DRY, categories) !== undefined;
}

export function usualAllergensOf(categories: readonly string[], labels: readonly string[]): UsualAllergen[] {
  return ALLERGENS.flatMap((allergen) => {
    const category = placeIn(USUAL_ALLERGENS[allergen], categories);
    return category && !RULED_OUT_BY[allergen]?.some((label) => labels.includes(label)) ? { allergen, category } : [];
  });
}
