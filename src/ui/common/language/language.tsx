import { createContext, type PropsWithChildren, type ReactNode, use, useEffect, useState } from 'react';
import { catalogueOf, tongueFor } from './languages';
import { type Translator, translator } from './translator';

const Speaking = createContext<Translator | undefined>(undefined);

export function useTranslator(): Translator {
  return use(Speaking) as Translator;
}

interface LanguageProps {
  readonly choice?: string;
  /** The choice is still being read, so no catalogue is fetched yet. */
  readonly isPending?: boolean;
}

/** Shows its children in the chosen language, or the browser's. It falls back on English when that cannot be fetched. */
export function Language({ choice, isPending, children }: PropsWithChildren<LanguageProps>): ReactNode {
  const { language, locale } = tongueFor(choice, navigator.languages);
  const [current, setCurrent] = useState(() => (language === 'en' ? translator({ language, locale }, {}) : undefined));

  useEffect(() => {
    if (isPending) return;
    let isWanted = true;
    void catalogueOf(language).then((messages) => {
      if (!isWanted) return;
      const next = translator({ language, locale }, messages);
      document.documentElement.lang = next.language;
      setCurrent(() => next);
    });
    return () => {
      isWanted = false;
    };
  }, [language, locale, isPending]);

  return current ? <Speaking value={current}>{children}</Speaking> : <main className="muted">Snackscan…</main>;
}
