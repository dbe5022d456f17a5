import { useEffect, useRef, useState } from 'react';
import type { DayOrder } from '../../../domain/diary/table/days';
import type { BackupProblem, Imported, ImportPreview, UserData } from '../../../ports/services/user-data';
import type { StorageProblem } from '../../../ports/storage';

export type ImportStep =
  | { readonly kind: 'reading' | 'writing'; readonly share?: number }
  | { readonly kind: 'refused'; readonly problem: BackupProblem }
  | { readonly kind: 'preview'; readonly preview: ImportPreview; readonly file: File; readonly dayOrder?: DayOrder }
  | {
      readonly kind: 'done';
      readonly imported: Imported;

      readonly undoProblem?: StorageProblem;
    }
  | { readonly kind: 'undone' };

interface ImportControls {
  readonly step: ImportStep | undefined;
  open(file: File, dayOrder?: DayOrder): Promise<void>;
  commit(preview: ImportPreview, takeDiffering: boolean): Promise<void>;
  undo(): Promise<void>;
  cancel(): void;
}

/** Owns the reading of a file: it ends with the next file, or when the screen is left. Writing always runs to its end. */
export function useImport(userData: UserData): ImportControls {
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

  async function open(file: File, dayOrder?: DayOrder): Promise<void> {
    reading.current?.abort();
    reading.current = new AbortController();
    const { signal } = reading.current;
    const onProgress = (share?: number): unknown => signal.aborted || setStep({ kind: 'reading', share });
    onProgress();
    const opened = await userData.previewImport(file, { dayOrder, signal, onProgress });
    if (signal.aborted) return;
    setStep(
      opened.ok
        ? { kind: 'preview', preview: opened.value, file, dayOrder }
        : { kind: 'refused', problem: opened.problem },
    );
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

  return { step, open, commit, undo, cancel };
}
