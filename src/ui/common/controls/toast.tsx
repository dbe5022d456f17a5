import { type ReactNode, useEffect, useState } from 'react';
import type { Clock } from '../../../ports/clock';
import type { Stored } from '../../../ports/storage';
import { useTranslator } from '../language/language';
import { notSaved } from '../messages';
import { Icon } from './icon';

const SHOWN_MS = 10_000;

interface Message {
  readonly text: string;
  readonly isProblem?: boolean;
  readonly undo?: () => Promise<Stored<unknown>>;
}

/** Says how a write ended, once it has. */
export type Report = <Value>(
  saved: Stored<Value>,
  success: string,
  undo?: (value: Value) => Promise<Stored<unknown>>,
) => void;

export function useToast(clock: Clock): { toast: ReactNode; report: Report } {
  const t = useTranslator();
  const [message, setMessage] = useState<Message>();
  const [isHeld, setHeld] = useState(false);

  useEffect(() => {
    // A failure stays until it is dismissed.
    if (message && !message.isProblem && !isHeld) return clock.after(SHOWN_MS, () => setMessage(undefined));
  }, [clock, message, isHeld]);

  function show(next: Message | undefined): void {
    setHeld(false);
    setMessage(next);
  }

  const report: Report = (saved, success, undo) =>
    show(
      saved.ok
        ? { text: success, undo: undo && (() => undo(saved.value)) }
        : { text: notSaved(t, saved.problem), isProblem: true },
    );

  const { text, isProblem, undo } = message ?? {};
  const toast = (
    <div role="status" className="toast-place" onFocus={() => setHeld(true)} onBlur={() => setHeld(false)}>
      {message && (
        <div className={isProblem ? 'toast failed' : 'toast'} role={isProblem ? 'alert' : undefined}>
          <span>{text}</span>
          {undo && (
            <button type="button" onClick={async () => report(await undo(), t('Undone.'))}>
              {t('Undo')}
            </button>
          )}
          <button type="button" aria-label={t('Dismiss')} onClick={() => show(undefined)}>
            <Icon name="close" />
          </button>
        </div>
      )}
    </div>
  );
  return { toast, report };
}
