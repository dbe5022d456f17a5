import { useEffect, useRef, useState } from 'react';
import type { LabelPicture, LabelProblem, LabelReader, ReadLabel } from '../../ports/label-reader';

export type ReadingState =
  | { readonly status: 'idle' }
  | { readonly status: 'reading'; readonly progress: number }
  | { readonly status: 'failed'; readonly problem: Exclude<LabelProblem, 'cancelled'>; readonly picture: LabelPicture }
  | { readonly status: 'read'; readonly label: ReadLabel };

interface LabelReadingControls {
  readonly state: ReadingState;
  read(picture: LabelPicture): Promise<void>;
  cancel(): void;
}

/** Owns the reading and its picture: both end with the next one, or when the screen is left. */
export function useLabelReading(labels: LabelReader): LabelReadingControls {
  const [state, setState] = useState<ReadingState>({ status: 'idle' });
  const running = useRef<AbortController>(undefined);

  useEffect(() => () => running.current?.abort(), []);

  function cancel(): void {
    running.current?.abort();
    setState({ status: 'idle' });
  }

  async function read(picture: LabelPicture): Promise<void> {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    setState({ status: 'reading', progress: 0 });
    const result = await labels.read(
      picture,
      signal,
      (progress) => signal.aborted || setState({ status: 'reading', progress }),
    );
    if (result.ok) signal.addEventListener('abort', () => result.value.picture.close());
    if (signal.aborted) return;
    if (result.ok) setState({ status: 'read', label: result.value });
    else
      setState(
        result.problem === 'cancelled' ? { status: 'idle' } : { status: 'failed', problem: result.problem, picture },
      );
  }

  return { state, read, cancel };
}
