import { checkAllergens } from '../../../domain/allergens/allergens';
import type { Kilocalories } from '../../../domain/energy';
import { knownPortions, nutrientsIn } from '../../../domain/portions/portion';
import type { Food } from '../../../domain/product';
import type { Settings } from '../../../domain/settings';
import type { Translator } from '../language/translator';
import { asPrepared, formatBasis, nameOf } from '../product/format';
import { warningsAbout } from '../product/product-text';
import { alarmsIn } from './allergen-alert';
import type { MatcherState } from './use-allergen-matcher';

/** A card in a few sentences, for a screen reader: the name, the figure, and every warning. */
export function cardAnnouncement(
  t: Translator,
  food: Food,
  { energyUnit, allergens }: Settings,
  matcher?: MatcherState,
  withoutFigure: string = '',
): string {
  const [portion] = knownPortions(food);
  const energy = portion && t.energy(nutrientsIn(food, portion).energy as Kilocalories, energyUnit);
  const basis = portion && asPrepared(t, formatBasis(t, food, portion), food.prepared);
  const doubts = warningsAbout(t, food, energyUnit);
  return [
    `${nameOf(t, food)}: ${portion ? `${energy} ${basis}` : withoutFigure}.`,
    ...alarmsIn(t, checkAllergens(food, allergens, typeof matcher === 'object' ? matcher : undefined)),
    ...(doubts.length > 0 ? [t('Warning: this figure may be wrong.'), ...doubts] : []),
  ].join(' ');
}
