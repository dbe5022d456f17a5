import { type ReactNode, useRef } from 'react';
import type { DiaryEntry } from '../../domain/diary/diary-entry';
import type { Clock } from '../../ports/clock';
import type { Diary } from '../../ports/services/diary';
import type { ProductSearch } from '../../ports/services/product-search';
import { onFirstClick } from '../common/controls/first-click';
import type { Report } from '../common/controls/toast';
import { useTranslator } from '../common/language/language';
import { helpingsAgain } from '../common/product/helpings-again';
import { useSingleFlight } from '../common/use-single-flight';

interface CopyToTodayProps {
  readonly entries: readonly DiaryEntry[];
  readonly diary: Diary;
  readonly savedSearch: ProductSearch;
  readonly clock: Clock;
  readonly report: Report;
}

/** Logs each entry again. One whose product no longer has its measure is copied as it is. */
export function CopyToToday({ entries, diary, savedSearch, clock, report }: CopyToTodayProps): ReactNode {
  const t = useTranslator();
  const oneAtATime = useSingleFlight();
  const self = useRef<HTMLButtonElement>(null);

  async function copy(): Promise<void> {
    const again = await helpingsAgain(entries, savedSearch);
    const saved = await diary.logAll?.(
      entries.map((entry, place) => again[place] ?? entry),
      clock.today(),
    );
    const done = t('Copied {count, plural, one {{n} entry} other {{n} entries}} to today.', { count: entries.length });
    if (saved) report(saved, done, ({ undo }) => undo(), self.current);
  }

  return (
    <button type="button" ref={self} onClick={onFirstClick(() => oneAtATime(copy))}>
      {t('Copy to today')}
    </button>
  );
}
