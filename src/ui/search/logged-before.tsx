import { type ReactNode, useCallback, useMemo } from 'react';
import type { Day } from '../../domain/day';
import { latestOfEach } from '../../domain/diary/again';
import type { DiaryEntry } from '../../domain/diary/diary-entry';
import type { EnergyUnit } from '../../domain/energy';
import { matchesWords } from '../../domain/typed-text';
import type { Diary } from '../../ports/services/diary';
import { onFirstClick } from '../common/controls/first-click';
import { useTranslator } from '../common/language/language';
import { HelpingLines } from '../common/product/helping-lines';
import { useLoaded } from '../common/use-loaded';

const MOST_LISTED = 20;

/** The diary is read once, at the first word, so that a row stays in place when it is logged again. */
export function useLoggedBefore(diary: Diary, words: string): DiaryEntry[] {
  const isNeeded = words !== '';
  const all = useLoaded(
    useCallback(async () => {
      const read = isNeeded ? await diary.between('1900-01-01' as Day, '2999-12-31' as Day) : undefined;
      return read?.ok ? latestOfEach(read.value.items) : [];
    }, [diary, isNeeded]),
  );
  return useMemo(() => all?.filter(({ name }) => matchesWords(name, words)).slice(0, MOST_LISTED) ?? [], [all, words]);
}

interface LoggedBeforeProps {
  readonly entries: readonly DiaryEntry[];
  readonly unit: EnergyUnit;
  readonly onLogAgain: (entry: DiaryEntry) => void;
}

export function LoggedBefore({ entries, unit, onLogAgain }: LoggedBeforeProps): ReactNode {
  const t = useTranslator();
  if (entries.length === 0) return null;
  return (
    <ul className="card rows" aria-label={t('Logged before')}>
      {entries.map((entry) => (
        <li key={entry.id} className="figure-row logged-before">
          <HelpingLines helping={entry} unit={unit} />
          <button
            type="button"
            aria-label={t('Log again: {name}', { name: entry.name })}
            onClick={onFirstClick(() => onLogAgain(entry))}
          >
            {t('Log again')}
          </button>
        </li>
      ))}
    </ul>
  );
}
