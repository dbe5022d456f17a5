import type { Messages } from '@lingui/core';

/** A language is offered as soon as it has a catalogue. English is in the source. */
const CATALOGUES = import.meta.glob<Messages>('./catalogues/*.po', { import: 'default' });

export const LANGUAGES = ['en', ...Object.keys(CATALOGUES).map((path) => path.slice(-5, -3))];

export interface Tongue {
  /** Of the words. */
  readonly language: string;
  /** Of numbers and dates. */
  readonly locale: string;
}

/** The browser's own region is kept wherever it fits, so that Swiss German stays Swiss. */
export function tongueFor(choice: string | undefined, reported: readonly string[]): Tongue {
  // A system can hand on its own name for a locale, such as `C` or `en-US@posix`, on which `Intl` throws.
  const browserLocales = reported.flatMap(
    (tag) => /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?\b/i.exec(tag)?.[0] ?? [],
  );
  const languageOf = (locale: string): string => locale.replace(/-.*/, '').toLowerCase();
  const chosen = LANGUAGES.find((one) => one === choice);
  const language = chosen ?? browserLocales.map(languageOf).find((one) => LANGUAGES.includes(one)) ?? 'en';
  const [first = language] = browserLocales;
  return { language, locale: chosen ? (browserLocales.find((one) => languageOf(one) === chosen) ?? chosen) : first };
}

/** Undefined when it cannot be fetched. */
export async function catalogueOf(language: string): Promise<Messages | undefined> {
  return CATALOGUES[`./catalogues/${language}.po`]?.().catch(() => undefined);
}
