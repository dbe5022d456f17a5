import { useEffect, useRef, useState } from 'react';
import type {
  BackupProblem,
  Imported,
  ImportOptions,
  ImportPreview,
  UserData,
} from '../../../ports/services/user-data';
import type { StorageProblem } from '../../../ports/storage';

export type Answers = Pick<ImportOptions, 'path' | 'columns' | 'dayOrder'>;

export interface PreviewStep {
  readonly kind: 'preview';
  readonly preview: ImportPreview;
  readonly file: File;
  readonly answers: Answers;
  /** The preview is of earlier answers. It stays meanwhile, so that its fields keep the focus. */
  readonly isStale?: boolean;
}

export type ImportStep =
  | { readonly kind: 'reading' | 'writing'; readonly share?: number }
  | { readonly kind: 'refused'; readonly problem: BackupProblem }
  | PreviewStep
  | { readonly kind: 'done'; readonly imported: Imported; readonly undoProblem?: StorageProblem }
  | { readonly kind: 'undone' };

interface ImportControls {
  readonly step: ImportStep | undefined;
  open(file: File): Promise<void>;
  answer(shown: PreviewStep, answers: Answers): Promise<void>;
  commit(preview: ImportPreview, takeDiffering: boolean): Promise<void>;
  undo(): Promise<void>;
  cancel(): void;
}

/** Owns the reading of a file: it ends with the next file, or when the screen is left. Writing always runs to its end. */
export function useImport(userData: UserData, unnamed: string): ImportControls {
  const [step, setStep] = useState<ImportStep | undefined>(() => {
    // People look at the diary before they decide to undo.
    const imported = userData.lastImport?.();
    return imported && { kind: 'done', imported };
  });
  const reading = useRef<AbortController>(undefined);
  useEffect(() => () => reading.current?.abort(), []);

  function cancel(): void {
    reading.current?.abort();
    setStep(undefined);
  }

  async function read(file: File, answers: Answers, meanwhile: (share?: number) => ImportStep): Promise<void> {
    reading.current?.abort();
    reading.current = new AbortController();
    const { signal } = reading.current;
    const onProgress = (share?: number): unknown => signal.aborted || setStep(meanwhile(share));
    onProgress();
    const opened = await userData.previewImport(file, { ...answers, unnamed, signal, onProgress });
    if (signal.aborted) return;
    setStep(
      opened.ok
        ? { kind: 'preview', preview: opened.value, file, answers }
        : { kind: 'refused', problem: opened.problem },
    );
  }

  function open(file: File): Promise<void> {
    return read(file, {}, (share) => ({ kind: 'reading', share }));
  }

  function answer(shown: PreviewStep, answers: Answers): Promise<void> {
    const stale = { ...shown, answers, isStale: true };
    return read(shown.file, answers, () => stale);
  }

  async function commit(preview: ImportPreview, takeDiffering: boolean): Promise<void> {
    const onProgress = (share?: number): void => setStep({ kind: 'writing', share });
    onProgress();
    const saved = await preview.commit({ takeDiffering, onProgress });
    setStep(
      saved.ok
        ? { kind: 'done', imported: saved.value }
        : { kind: 'refused', problem: { kind: 'storage', problem: saved.problem } },
    );
  }

  async function undo(): Promise<void> {
    if (step?.kind !== 'done') return;
    setStep({ kind: 'writing' });
    const undone = await step.imported.undo?.();
    setStep(undone?.ok ? { kind: 'undone' } : { ...step, undoProblem: undone?.problem });
  }

  return { step, open, answer, commit, undo, cancel };
}
