import type { Lookup } from '../../../domain/lookup';
import type { Translator } from '../../common/language/translator';

/** How old an answer is, unless it is the service's own of just now. */
export function dateNoteOn(t: Translator, lookup: Lookup, now: number): string | undefined {
  if (lookup.exportedOn) {
    const day = t.day(lookup.exportedOn, { dateStyle: 'long' });
    return lookup.isGone
      ? t('From the product files of {day}. Open Food Facts no longer has this code, so check the label.', { day })
      : t('From the product files of {day}, so it may be out of date.', { day });
  }
  const savedAt = 'savedAt' in lookup ? lookup.savedAt : undefined;
  return savedAt === undefined ? undefined : t('Saved {age}, so it may be out of date.', { age: t.age(savedAt, now) });
}
