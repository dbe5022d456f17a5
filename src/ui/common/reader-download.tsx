import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import type { DownloadProblem, LabelReader, ReaderFiles } from '../../ports/label-reader';
import { Notice } from './controls/notice';
import { Progress } from './controls/progress';
import { useTranslator } from './language/language';
import type { Translator } from './language/translator';

type Problem = Exclude<DownloadProblem, 'cancelled'>;

function downloadMessage(t: Translator, problem: Problem): string {
  const messages: Record<Problem, string> = {
    'broke-off': t('The download broke off. Check the connection, and try again.'),
    'disk-full': t(
      'This device has no room for the label reader. Your own data is untouched. Free some space, and try again.',
    ),
    'no-storage': t(
      'The browser does not let this page keep the label reader. It needs a secure (https) address, and may not work in a private window.',
    ),
  };
  return messages[problem];
}

export interface ReaderDownload {
  readonly files: ReaderFiles | undefined;
  readonly problem: Problem | undefined;
  /** Set while it downloads. */
  readonly progress: number | undefined;
  start(): Promise<void>;
  cancel(): void;
  remove(): Promise<void>;
  refresh(): Promise<void>;
}

/** Owns the download: it is cancelled when the screen is left. */
export function useReaderDownload(labels: LabelReader): ReaderDownload {
  const [files, setFiles] = useState<ReaderFiles>();
  const [problem, setProblem] = useState<Problem>();
  const [progress, setProgress] = useState<number>();
  const running = useRef<AbortController>(undefined);
  const cancel = useCallback(() => running.current?.abort(), []);
  const refresh = useCallback(async () => {
    const found = await labels.files();
    if (found.ok) setFiles(found.value);
    else setProblem(found.problem);
  }, [labels]);

  useEffect(() => {
    void refresh();
    return cancel;
  }, [refresh, cancel]);

  async function start(): Promise<void> {
    running.current = new AbortController();
    setProblem(undefined);
    setProgress(0);
    const result = await labels.download(running.current.signal, setProgress);
    if (!result.ok && result.problem !== 'cancelled') setProblem(result.problem);
    await refresh();
    setProgress(undefined);
  }

  async function remove(): Promise<void> {
    const result = await labels.remove();
    setProblem(result.ok ? undefined : result.problem);
    await refresh();
  }

  return { files, problem, progress, start, cancel, remove, refresh };
}

export function megabytesOf(t: Translator, { bytes }: ReaderFiles): string {
  return t.number(bytes / 1e6, 1);
}

/** Shows nothing once the reader is on the device. */
export function DownloadControls({ download }: { download: ReaderDownload }): ReactNode {
  const t = useTranslator();
  const { files, problem, progress, start, cancel } = download;
  if (progress !== undefined) {
    return (
      <Progress
        label={t('Downloading the label reader…')}
        share={progress}
        stop={t('Cancel the download')}
        onStop={cancel}
      />
    );
  }
  return (
    <>
      {problem && <Notice kind="problem">{downloadMessage(t, problem)}</Notice>}
      {files && files.state !== 'ready' && (
        <p className="row">
          <button type="button" className="download-reader" onClick={start}>
            {t('Download the label reader ({size} MB)', { size: megabytesOf(t, files) })}
          </button>
        </p>
      )}
    </>
  );
}
