import type { Barcode } from '../../../domain/barcode';
import { type Lookup, productOf } from '../../../domain/lookup';
import type { Settings } from '../../../domain/settings';
import { cardAnnouncement } from '../../common/card/card-announcement';
import type { MatcherState } from '../../common/card/use-allergen-matcher';
import type { Translator } from '../../common/language/translator';
import { headlineOf } from '../../common/messages';

/** A lookup in a few sentences, for a screen reader. */
export function announcementOf(
  t: Translator,
  barcode: Barcode,
  lookup: Lookup,
  settings: Settings,
  matcher: MatcherState,
): string {
  const product = productOf(lookup);
  const headline = headlineOf(t, lookup);
  return product ? cardAnnouncement(t, product, settings, matcher, headline) : `${barcode}: ${headline}.`;
}
