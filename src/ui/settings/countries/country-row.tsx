import { type ReactNode, useRef, useState } from 'react';
import type { Country, ProductFiles } from '../../../ports/product-files';
import { onFirstClick } from '../../common/controls/first-click';
import { Notice } from '../../common/controls/notice';
import { Progress } from '../../common/controls/progress';
import { useTranslator } from '../../common/language/language';
import { type Problem, problemText, statusText } from './country-text';

interface CountryRowProps {
  readonly country: Country;
  readonly name: string;
  readonly products: ProductFiles;
  /** Resolves to whether it worked. */
  readonly onRemove: () => Promise<boolean>;
}

/** Its first button is one element in every state, so it keeps the focus from Download through to Remove. */
export function CountryRow({ country, name, products, onRemove }: CountryRowProps): ReactNode {
  const t = useTranslator();
  const [problem, setProblem] = useState<Problem>();
  const first = useRef<HTMLButtonElement>(null);
  const { id, state, progress, bytes } = country;

  async function download(): Promise<void> {
    setProblem(undefined);
    const result = await products.download(id);
    if (!result.ok && result.problem !== 'cancelled') setProblem(result.problem);
  }

  async function remove(): Promise<void> {
    first.current?.focus();
    setProblem((await onRemove()) ? undefined : 'no-storage');
  }

  const values = { country: name, size: t.number(Math.max(0.1, bytes / 1e6), bytes < 1e7 ? 1 : 0) };
  const removeLabel = t('Remove {country}', values);
  function nextStep(): [label: string, action: () => void] {
    if (progress !== undefined) return [t('Pause {country}', values), () => products.pause(id)];
    if (state === 'ready') return [removeLabel, remove];
    if (state === 'outdated') return [t('Update {country} ({size} MB)', values), download];
    return [t('Download {country} ({size} MB)', values), download];
  }
  const [label, action] = nextStep();

  return (
    <li className="stack">
      <p aria-live="polite" aria-atomic="true">
        <strong>{name}</strong> <span className="muted">{statusText(t, country)}</span>
      </p>
      {progress !== undefined && <Progress label={t('Downloading {country}…', values)} share={progress} />}
      {problem && <Notice kind="problem">{problemText(t, problem)}</Notice>}
      <p className="row">
        <button ref={first} type="button" onClick={onFirstClick(action)}>
          {label}
        </button>
        {progress === undefined && state !== 'ready' && state !== 'absent' && (
          <button type="button" onClick={onFirstClick(remove)}>
            {removeLabel}
          </button>
        )}
      </p>
    </li>
  );
}
