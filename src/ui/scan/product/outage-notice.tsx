import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { Link } from 'wouter';
import type { Outage } from '../../../domain/lookup';
import { USDA } from '../../../domain/product';
import type { Clock } from '../../../ports/clock';
import { useTranslator } from '../../common/language/language';

import { outageMessage } from '../../common/messages';

interface OutageNoticeProps {
  readonly outage: Outage;
  readonly isWaiting: boolean;
  readonly clock: Clock;
  readonly onRetry: () => void;
}

function Countdown({ until, clock, onDone }: { until: number; clock: Clock; onDone: () => void }): ReactNode {
  const t = useTranslator();
  const [now, setNow] = useState(clock.now);
  const finish = useEffectEvent(onDone);
  useEffect(() => {
    if (now >= until) return finish();
    return clock.after(Math.min(1000, until - now), () => setNow(Math.max(clock.now(), now + 1)));
  }, [clock, now, until]);
  return (
    <span className="muted">
      {t('Asking again in {count, plural, one {{n} second} other {{n} seconds}}.', {
        count: Math.max(0, Math.ceil((until - now) / 1000)),
      })}
    </span>
  );
}

export function OutageNotice({ outage, isWaiting, clock, onRetry }: OutageNoticeProps): ReactNode {
  const t = useTranslator();
  const mayNeedKey = outage.service === USDA && (outage.reason === 'throttled' || outage.reason === 'refused');
  return (
    <div className="stack">
      <p>
        {outageMessage(t, outage)}{' '}
        {mayNeedKey && <Link href="/settings">{t('A free key of your own, in Settings, helps.')}</Link>}
      </p>
      <p className="row">
        <button type="button" onClick={() => isWaiting || onRetry()}>
          {t('Retry')}
        </button>
        {isWaiting && <span className="muted">{t('Asking again…')}</span>}
        {!isWaiting && outage.retryAt !== undefined && (
          <Countdown until={outage.retryAt} clock={clock} onDone={onRetry} />
        )}
      </p>
    </div>
  );
}
