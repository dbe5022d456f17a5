import { checkAllergens } from '../../../domain/allergens/allergens';
import type { Barcode } from '../../../domain/barcode';
import type { Kilocalories } from '../../../domain/energy';
import { type Lookup, productOf } from '../../../domain/lookup';
import { knownPortions, nutrientsIn } from '../../../domain/portions/portion';
import type { Settings } from '../../../domain/settings';
import { alarmsIn } from '../../common/card/allergen-alert';
import type { MatcherState } from '../../common/card/use-allergen-matcher';
import type { Translator } from '../../common/language/translator';
import { headlineOf } from '../../common/messages';
import { asPrepared, formatBasis, nameOf } from '../../common/product/format';
import { warningsAbout } from '../../common/product/product-text';

/** The card in a few sentences, for a screen reader: the name, the figure, and every warning. */
export function announcementOf(
  t: Translator,
  barcode: Barcode,
  lookup: Lookup,
  { energyUnit, allergens }: Settings,
  matcher: MatcherState,
): string {
  const product = productOf(lookup);
  if (!product) return `${barcode}: ${headlineOf(t, lookup)}.`;
  const [portion] = knownPortions(product);
  const energy = portion && t.energy(nutrientsIn(product, portion).energy as Kilocalories, energyUnit);
  const basis = portion && asPrepared(t, formatBasis(t, product, portion), product.prepared);
  const doubts = warningsAbout(t, product, energyUnit);
  return [
    `${nameOf(t, product)}: ${portion ? `${energy} ${basis}` : headlineOf(t, lookup)}.`,
    ...alarmsIn(t, checkAllergens(product, allergens, typeof matcher === 'object' ? matcher : undefined)),
    ...(doubts.length > 0 ? [t('Warning: this figure may be wrong.'), ...doubts] : []),
  ].join(' ');
}
