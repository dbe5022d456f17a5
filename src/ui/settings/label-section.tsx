import type { ReactNode } from 'react';
import type { LabelReader } from '../../ports/label-reader';
import { useTranslator } from '../common/language/language';
import { DownloadControls, megabytesOf, useReaderDownload } from '../common/reader-download';

export function LabelSection({ labels }: { labels: LabelReader }): ReactNode {
  const t = useTranslator();
  const download = useReaderDownload(labels);
  const { files, progress } = download;
  return (
    <section className="card stack">
      <h2>{t('Label reader')}</h2>
      <p className="muted" aria-live="polite">
        {files?.state === 'ready'
          ? t('It is on this device, works offline, and takes {size} MB.', { size: megabytesOf(t, files) })
          : t('It reads the nutrition label of an unknown product from a photo, which never leaves this device.')}
      </p>
      <DownloadControls download={download} />
      {files && files.state !== 'absent' && progress === undefined && (
        <p className="row">
          <button type="button" onClick={download.remove}>
            {t('Remove the label reader')}
          </button>
        </p>
      )}
      <p className="small">
        <a href="label-reader/licences.txt">{t('Credits for the label reader')}</a>
      </p>
    </section>
  );
}
