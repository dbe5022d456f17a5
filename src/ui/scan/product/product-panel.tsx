import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { Link } from 'wouter';
import { type Barcode, isShopMade } from '../../../domain/barcode';
import type { Candidates } from '../../../domain/codes/code-input';
import type { Day } from '../../../domain/day';
import type { Helping } from '../../../domain/diary/diary-entry';
import { isUnfinished, productOf } from '../../../domain/lookup';
import { OWN_SOURCE } from '../../../domain/product';
import type { LoadedSettings } from '../../../domain/settings';
import type { CalorieProvider } from '../../../ports/calorie-provider';
import type { Clock } from '../../../ports/clock';
import type { ScanHistory } from '../../../ports/services/scan-history';
import { AllergenAlert } from '../../common/card/allergen-alert';
import { Calories } from '../../common/card/calories';
import { ProductFacts, ProductHeading } from '../../common/card/product-facts';
import { useAllergenMatcher } from '../../common/card/use-allergen-matcher';
import { Notice } from '../../common/controls/notice';
import { useTranslator } from '../../common/language/language';
import { Credit } from '../../common/product/credit';
import { useLookup } from '../../common/product/use-lookup';
import { announcementOf } from './announcement';
import { dateNoteOn } from './date-note';
import { NoFigures } from './no-figures';
import { OutageNotice } from './outage-notice';
import { SteadyCard } from './steady-card';
import { useIsSlow } from './use-is-slow';
import { useOtherReading } from './use-other-reading';

interface ProductPanelProps {
  readonly barcode: Barcode;
  /** What was last typed or scanned. */
  readonly entered: Candidates | undefined;
  readonly calories: CalorieProvider;
  readonly history: ScanHistory;
  readonly clock: Clock;
  readonly settings: LoadedSettings;
  readonly logDay?: Day;
  readonly onLog: (helping: Helping, day: Day) => void;
  readonly onSwitch: (barcode: Barcode) => void;
  /** Takes what a screen reader should say of the card, whenever that changes. */
  readonly onAnnounce: (text: string) => void;
}

export function ProductPanel({
  barcode,
  entered,
  calories,
  history,
  clock,
  settings,
  logDay,
  onLog,
  onSwitch,
  onAnnounce,
}: ProductPanelProps): ReactNode {
  const t = useTranslator();
  const {
    lookup: own,
    isWaiting,
    retry,
  } = useLookup(calories, barcode, (answer) => void history.record(barcode, answer));
  const { lookup: answer, other } = useOtherReading(calories, barcode, entered, own, onSwitch);
  const matcher = useAllergenMatcher(settings.allergens.length > 0);
  // The figure never shows ahead of its warning.
  const lookup = matcher === 'loading' ? undefined : answer;
  const product = productOf(lookup);
  const dateNote = lookup && dateNoteOn(t, lookup, clock.now());

  const isSlow = useIsSlow(clock, isWaiting || !answer);
  const slowNote = isSlow && t('The service is slow to answer. Snackscan is still waiting for it.');
  const halfNote =
    lookup?.isHalf &&
    t('This is half an answer: Open Food Facts has not answered, so its allergens are missing. Read the label.');

  const announcement = lookup
    ? [announcementOf(t, barcode, lookup, settings, matcher), halfNote].filter(Boolean).join(' ')
    : slowNote || '';
  useEffect(() => {
    onAnnounce(announcement);
    return () => onAnnounce('');
  }, [announcement, onAnnounce]);

  // A code that got no whole answer is looked up in the background at the next chance.
  const retryIfCaughtUp = useEffectEvent(async () => {
    if (!own || !isUnfinished(own) || isWaiting) return;
    const scans = await history.recent();
    if (scans.ok && scans.value.some((scan) => scan.barcode === barcode && !scan.waiting)) retry();
  });
  useEffect(() => history.onChange(() => retryIfCaughtUp()), [history]);

  // Scanning a code again is the natural way to retry it, or to pick up figures that were added since.
  const retryIfShown = useEffectEvent((code: Barcode) => code === barcode && !isWaiting && retry());
  useEffect(() => {
    if (entered) retryIfShown(entered[0]);
  }, [entered]);

  const outage = lookup?.outage && <OutageNotice outage={lookup.outage} onRetry={retry} {...{ isWaiting, clock }} />;
  const allergenAlert = <AllergenAlert watched={settings.allergens} {...{ product, matcher }} />;
  return (
    <SteadyCard label={t('Product')} answer={lookup}>
      {product && <ProductHeading product={product} />}
      {product?.filedAs && (
        <Notice kind="warning">
          {t(
            'This record is filed under {code}, which can also be another product’s code, so check the name against the pack.',
            { code: product.filedAs },
          )}
        </Notice>
      )}
      {lookup?.sameItemAs && (
        <Notice kind="warning">
          {t('This is probably the same item as {code}, at another weight. Check the name against the pack.', {
            code: lookup.sameItemAs,
          })}
        </Notice>
      )}
      {product && allergenAlert}
      {halfNote && <Notice kind="warning">{halfNote}</Notice>}
      {settings.damaged && (
        <Notice kind="warning">
          {t.rich('Your settings could not be read, so an allergen warning may be missing. <a>Check them.</a>', {
            a: (text) => <Link href="/settings">{text}</Link>,
          })}
        </Notice>
      )}
      {lookup?.ownAreDamaged && (
        <Notice kind="warning">{t('Your own figures for this product are damaged and could not be read.')}</Notice>
      )}
      {product && lookup?.kind === 'found' ? (
        <Calories product={product} unit={settings.energyUnit} {...{ clock, logDay, onLog }}>
          {(dateNote || lookup.isHalf) && (
            <Notice kind="note">
              <p>
                {dateNote} {!outage && !lookup.isGone && (slowNote || t('Checking for changes…'))}
              </p>
              {outage}
            </Notice>
          )}
        </Calories>
      ) : (
        <NoFigures {...{ barcode, lookup, isSlow }}>
          {lookup?.exportedOn && <Notice kind="note">{dateNote}</Notice>}
          {slowNote && <Notice kind="note">{slowNote}</Notice>}
          {outage}
          {lookup && !product && allergenAlert}
        </NoFigures>
      )}
      {isShopMade(barcode) && product?.source !== OWN_SOURCE && (
        <Notice kind="note">
          {t('Shops make up codes like this one, so in another shop it can name another product.')}
        </Notice>
      )}
      {other && (
        <Notice kind="note">
          {t.rich(
            'Those digits can also stand for <a>{code}</a>. Check the name against the pack.',
            { a: (text) => <Link href={`/product/${other}`}>{text}</Link> },
            { code: other },
          )}
        </Notice>
      )}
      {product && <ProductFacts product={product} />}
      {product && (
        <footer className="stack">
          <Credit products={[product]} />
          {lookup?.kind === 'found' && (
            <Link className="small" href={`/own/${lookup.sameItemAs ?? barcode}`}>
              {product.source === OWN_SOURCE
                ? t('Edit or remove your figures')
                : t('Not what the label says? Enter your own figures')}
            </Link>
          )}
        </footer>
      )}
    </SteadyCard>
  );
}
