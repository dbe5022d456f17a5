import type { ReactNode } from 'react';
import { Select } from '../common/controls/field';
import { useTranslator } from '../common/language/language';
import { LANGUAGES } from '../common/language/languages';

function ownNameOf(language: string): string {
  const name = new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? language;
  return name.charAt(0).toLocaleUpperCase(language) + name.slice(1);
}

interface LanguageFieldProps {
  readonly chosen: string | undefined;
  readonly onChoose: (language: string | undefined) => void;
}

export function LanguageField({ chosen, onChoose }: LanguageFieldProps): ReactNode {
  const t = useTranslator();
  return (
    <section className="card stack">
      <Select
        label={t('Language')}
        value={chosen ?? ''}
        onChange={(event) => onChoose(event.target.value || undefined)}
      >
        <option value="">{t('As the browser')}</option>
        {LANGUAGES.map((language) => (
          <option key={language} value={language} lang={language}>
            {ownNameOf(language)}
          </option>
        ))}
      </Select>
      {t.isStandIn && (
        <p role="status" className="small doubt">
          {navigator.onLine
            ? t('That language could not be downloaded. Update Snackscan if it offers a new version, or else reload.')
            : t('That language could not be downloaded. Reload once you are online.')}
        </p>
      )}
    </section>
  );
}
