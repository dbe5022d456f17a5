import { type ReactNode, useEffect, useState } from 'react';
import { useLocation } from 'wouter';
import type { Barcode } from '../../domain/barcode';
import { type Candidates, parseCode } from '../../domain/codes/code-input';
import type { Day } from '../../domain/day';
import type { Helping } from '../../domain/diary/diary-entry';
import type { LoadedSettings } from '../../domain/settings';
import type { BarcodeScanner } from '../../ports/barcode-scanner';
import type { CalorieProvider } from '../../ports/calorie-provider';
import type { Camera } from '../../ports/camera';
import type { Clock } from '../../ports/clock';
import type { Diary } from '../../ports/services/diary';
import type { ScanHistory } from '../../ports/services/scan-history';
import { Icon } from '../common/controls/icon';
import { Notice } from '../common/controls/notice';
import { useToast } from '../common/controls/toast';
import { useTranslator } from '../common/language/language';
import { codeMessage } from '../common/messages';
import { loggedMessage } from '../common/product/format';
import { RecentScans } from '../common/product/recent-scans';
import { useSingleFlight } from '../common/use-single-flight';
import { Viewfinder } from '../common/viewfinder/viewfinder';
import { OtherWaysIn } from './other-ways-in';
import { ProductPanel } from './product/product-panel';
import './scan.css';

const VIBRATION_MS = 40;

interface ScanScreenProps {
  /** From the address. */
  readonly digits: string | undefined;
  readonly camera: Camera;
  readonly scanner: BarcodeScanner;
  readonly calories: CalorieProvider;
  readonly clock: Clock;
  readonly diary: Diary;
  readonly history: ScanHistory;
  readonly settings: LoadedSettings;
  /** The diary's page that led here. Without it, snacks are logged for today. */
  readonly logDay?: Day;
}

export function ScanScreen({
  digits,
  camera,
  scanner,
  calories,
  clock,
  diary,
  history,
  settings,
  logDay,
}: ScanScreenProps): ReactNode {
  const t = useTranslator();
  const [, navigate] = useLocation();
  const [entered, setEntered] = useState<Candidates>();
  const [announcement, setAnnouncement] = useState('');
  const { toast, report } = useToast(clock);
  const oneAtATime = useSingleFlight();
  const parsed = digits === undefined ? undefined : parseCode(digits);
  const barcode = parsed?.ok ? parsed.value[0] : undefined;

  // One product replaces another in the browser's history, so that Back does not replay a shopping bag.
  const show = (next: Barcode): void => navigate(`/product/${next}`, { replace: digits !== undefined });

  useEffect(() => {
    if (barcode && barcode !== digits) navigate(`/product/${barcode}`, { replace: true });
  }, [barcode, digits, navigate]);

  function onCode(candidates: Candidates): void {
    setEntered(candidates);
    show(candidates[0]);
  }

  function onBarcode(scanned: Barcode): void {
    // Before the first tap, browsers refuse to vibrate and report it as an error.
    if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.(VIBRATION_MS);
    onCode([scanned]);
  }

  function onLog(helping: Helping, day: Day): void {
    const today = clock.today();
    const done =
      day === today ? t('Logged {name}.', { name: helping.name }) : loggedMessage(t, helping.name, day, today);
    oneAtATime(async () => report(await diary.log(helping, day), done, diary.remove));
  }

  return (
    <div className={barcode ? 'scan has-product' : 'scan'}>
      <h1 className="unseen">{t('Scan a snack')}</h1>
      {/* It outlives the cards, because a live region that arrives already filled is not read out. */}
      <p className="unseen" aria-live="polite" aria-atomic="true">
        {announcement}
      </p>
      <div className="stack scan-input">
        <Viewfinder {...{ camera, scanner, clock, onBarcode }} />
        <OtherWaysIn shown={digits} {...{ scanner, clock, onCode }} />
      </div>
      <div className="scan-result">
        {barcode && (
          <ProductPanel
            key={barcode}
            onSwitch={show}
            onAnnounce={setAnnouncement}
            {...{ barcode, entered, calories, history, clock, settings, logDay, onLog }}
          />
        )}
        {parsed?.ok === false && (
          <Notice kind="problem">
            {t('The code in this address is not valid.')} {codeMessage(t, parsed.problem)}
          </Notice>
        )}
        {!parsed && (
          <div className="card invitation">
            <Icon name="scan" />
            <h2>{t('Hold a snack up to the camera')}</h2>
            <p className="muted">
              {t('Show the bars about a hand’s length away. The calories appear here, with no tap.')}
            </p>
          </div>
        )}
      </div>
      <div className="scan-recent">
        <RecentScans history={history} most={6} except={barcode} />
      </div>
      {toast}
    </div>
  );
}
