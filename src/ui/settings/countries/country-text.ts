import type { Country, CountryProblem } from '../../../ports/product-files';
import type { Translator } from '../../common/language/translator';

export type Problem = Exclude<CountryProblem, 'cancelled'>;

/** A screen reader hears of a download at each quarter. */
const ANNOUNCED_STEPS = 4;

export function countryName(t: Translator, { id, region }: Country): string {
  const known = region && new Intl.DisplayNames(t.language, { type: 'region', fallback: 'none' }).of(region);
  // "world" comes in lower case.
  return (known || id).replace(known ? /^./ : /^.|-./g, (start) => start.replace('-', ' ').toUpperCase());
}

export function statusText(t: Translator, { state, progress, products, exportedOn }: Country): string {
  if (progress !== undefined) {
    const share = Math.floor(progress * ANNOUNCED_STEPS) / ANNOUNCED_STEPS;
    if (share === 0) return t('The download has begun.');
    return t('Over {share} has arrived.', { share: share.toLocaleString(t.locale, { style: 'percent' }) });
  }
  const contents = t('{count, plural, one {{n} product} other {{n} products}}, as of {day}.', {
    count: products,
    day: t.day(exportedOn, { dateStyle: 'long' }),
  });
  const notes: Record<Country['state'], string> = {
    absent: '',
    partial: t('The download is not finished, and will resume where it stopped.'),
    ready: t('Ready for use offline.'),
    outdated: t('Ready for use offline. This site has another edition.'),
    damaged: t('Some of it is damaged. Download it again to mend it.'),
  };
  return `${contents} ${notes[state]}`;
}

export function problemText(t: Translator, problem: Problem): string {
  const messages: Record<Problem, string> = {
    'broke-off': t('The download broke off. Check the connection, and try again.'),
    damaged: t('A file of this country is missing or damaged on the site, and was not used. Try again later.'),
    'disk-full': t(
      'This device has no room for the country. Your own data is untouched. Free some space, and try again.',
    ),
    'no-storage': t('The browser does not let this page keep products. That can be so in a private window.'),
  };
  return messages[problem];
}
