import { type ReactNode, useEffect, useEffectEvent, useId, useRef, useState } from 'react';
import type { Clock } from '../../../ports/clock';
import type { Stored } from '../../../ports/storage';
import { useTranslator } from '../language/language';
import { notSaved } from '../messages';
import { onFirstClick } from './first-click';
import { takeFocus } from './focus';
import { Icon } from './icon';

const SHOWN_MS = 10_000;

interface Message {
  /** A live region is silent when its text stays the same, so each message gets an element of its own. */
  readonly key: number;
  readonly text: string;
  readonly isProblem?: boolean;
  readonly undo?: () => Promise<Stored<unknown>>;
  readonly takesFocus?: boolean;
}

/**
 * Says how a write ended, once it has. With a `neighbour`, the focus goes to Undo, and from there to that neighbour:
 * name one when the write takes away the control that asked for it, or changes much at once.
 */
export type Report = <Value>(
  saved: Stored<Value>,
  success: string,
  undo?: (value: Value) => Promise<Stored<unknown>>,
  neighbour?: HTMLElement | null,
) => void;

export function useToast(clock: Clock): { toast: ReactNode; report: Report } {
  const t = useTranslator();
  const textId = useId();
  const [message, setMessage] = useState<Message>();
  const [isHeld, setHeld] = useState(false);
  const place = useRef<HTMLDivElement>(null);
  const wayBack = useRef<HTMLElement>(null);

  function show(next: Omit<Message, 'key'> | undefined): void {
    if (place.current?.contains(document.activeElement)) wayBack.current?.focus({ preventScroll: !isHeld });
    setHeld(false);
    setMessage((last) => next && { ...next, key: (last?.key ?? 0) + 1 });
  }

  const hide = useEffectEvent(() => show(undefined));
  useEffect(() => {
    // A failure stays until it is dismissed.
    if (message && !message.isProblem && !isHeld) return clock.after(SHOWN_MS, hide);
  }, [clock, message, isHeld]);

  const report: Report = (saved, success, undo, neighbour) => {
    show(
      saved.ok
        ? { text: success, undo: undo && (() => undo(saved.value)), takesFocus: Boolean(neighbour) }
        : { text: notSaved(t, saved.problem), isProblem: true },
    );
    wayBack.current = neighbour ?? (document.activeElement as HTMLElement);
  };

  const { key, text, isProblem, undo, takesFocus } = message ?? {};
  const toast = (
    <div
      role="status"
      className="toast-place"
      ref={place}
      // It waits for someone who came by the keyboard, and not for a mouse that has moved on.
      onFocus={(event) => setHeld(event.target.matches(':focus-visible'))}
      onBlur={() => setHeld(false)}
      onKeyDown={(event) => event.key === 'Escape' && show(undefined)}
    >
      {message && (
        <div key={key} className={isProblem ? 'toast failed' : 'toast'} role={isProblem ? 'alert' : undefined}>
          <span id={textId}>{text}</span>
          {undo && (
            <button
              type="button"
              ref={takesFocus ? takeFocus : undefined}
              aria-describedby={textId}
              onClick={onFirstClick(async () => report(await undo(), t('Undone.')))}
            >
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
