import type { Messages } from '@lingui/core';
import { createContext, type PropsWithChildren, type ReactNode, use, useEffect, useMemo, useState } from 'react';
import { catalogueOf, tongueFor } from './languages';
import { type Translator, translator } from './translator';

const Speaking = createContext<Translator | undefined>(undefined);

export function useTranslator(): Translator {
  return use(Speaking) as Translator;
}

interface Fetched {
  readonly language: string;
  /** Missing when they could not be fetched. */
  readonly messages: Messages | undefined;
}

const ENGLISH: Fetched = { language: 'en', messages: {} };

interface LanguageProps {
  readonly choice?: string;
  /** The choice is still being read, so no catalogue is fetched yet. */
  readonly isPending?: boolean;
}

/** Shows its children in the chosen language, or the browser's. It falls back on English when that cannot be fetched. */
export function Language({ choice, isPending, children }: PropsWithChildren<LanguageProps>): ReactNode {
  const { language, locale } = tongueFor(choice, navigator.languages);
  // The last language stays on show while the next is fetched.
  const [fetched, setFetched] = useState<Fetched>();
  const shown = language === 'en' ? ENGLISH : fetched;
  const current = useMemo(
    () => shown && translator({ language: shown.language, locale }, shown.messages),
    [shown, locale],
  );

  useEffect(() => {
    if (language === 'en') return setFetched(ENGLISH);
    if (isPending) return;
    let isWanted = true;
    void catalogueOf(language).then((messages) => isWanted && setFetched({ language, messages }));
    return () => {
      isWanted = false;
    };
  }, [language, isPending]);

  useEffect(() => {
    if (current) document.documentElement.lang = current.language;
  }, [current]);

  return current ? <Speaking value={current}>{children}</Speaking> : <main className="muted">Snackscan…</main>;
}
