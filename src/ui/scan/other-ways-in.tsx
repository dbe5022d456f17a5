import { type ReactNode, useEffect, useRef, useState } from 'react';
import { type Candidates, parseCode, type Sender } from '../../domain/codes/code-input';
import type { BarcodeScanner } from '../../ports/barcode-scanner';
import type { Clock } from '../../ports/clock';
import { Field } from '../common/controls/field';
import { FileButton } from '../common/controls/file-button';
import { Icon } from '../common/controls/icon';
import { Notice } from '../common/controls/notice';
import { useTranslator } from '../common/language/language';
import { codeMessage } from '../common/messages';
import { photoMessage } from '../common/viewfinder/scan-messages';
import { usePageInput } from './use-page-input';

interface OtherWaysInProps {
  readonly scanner: BarcodeScanner;
  readonly clock: Clock;
  /** The code on show. When it changes, a photo that is still being read has been overtaken. */
  readonly shown: string | undefined;
  readonly onCode: (candidates: Candidates) => void;
}

type Status = { readonly kind: 'reading' } | { readonly kind: 'text' | 'photo'; readonly problem: string };

/** Typing, pasting, a USB scanner and photos. None of them needs the camera. */
export function OtherWaysIn({ scanner, clock, shown, onCode }: OtherWaysInProps): ReactNode {
  const t = useTranslator();
  const field = useRef<HTMLInputElement>(null);
  const photoRead = useRef<AbortController>(undefined);
  const [status, setStatus] = useState<Status>();

  // biome-ignore lint/correctness/useExhaustiveDependencies: each change of `shown` is the event.
  useEffect(
    () => () => {
      photoRead.current?.abort();
      setStatus((current) => (current?.kind === 'text' ? current : undefined));
    },
    [shown],
  );

  function submitText(text: string, sender?: Sender): void {
    const parsed = parseCode(text, sender);
    photoRead.current?.abort();
    setStatus(parsed.ok ? undefined : { kind: 'text', problem: codeMessage(t, parsed.problem) });
    if (parsed.ok) {
      field.current?.form?.reset();
      onCode(parsed.value);
    } else {
      // So that the next thing a USB scanner sends replaces it.
      field.current?.select();
    }
  }

  async function submitPhoto(file: File): Promise<void> {
    photoRead.current?.abort();
    photoRead.current = new AbortController();
    const { signal } = photoRead.current;
    setStatus({ kind: 'reading' });
    const read = await scanner.readPhoto(file, signal);
    if (signal.aborted) return;
    setStatus(read.ok ? undefined : { kind: 'photo', problem: photoMessage(t, read.problem) });
    if (read.ok) onCode([read.value]);
  }

  usePageInput(field, clock, submitText, submitPhoto);

  return (
    <div className="other-ways stack">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          submitText(field.current?.value ?? '');
        }}
      >
        <Field
          ref={field}
          label={t('Barcode')}
          placeholder={t('Type a code')}
          inputMode="numeric"
          spellCheck={false}
          problem={status?.kind === 'text' ? status.problem : undefined}
        />
        <button type="submit">{t('Look up')}</button>
        <FileButton accept="image/*" onFile={submitPhoto}>
          <Icon name="photo" />
          <span className="wide-only">{t('Scan a photo')}</span>
        </FileButton>
      </form>
      {status?.kind === 'reading' && (
        <p role="status" className="muted">
          {t('Reading the photo…')}
        </p>
      )}
      {status?.kind === 'photo' && <Notice kind="problem">{status.problem}</Notice>}
    </div>
  );
}
