import { type PropsWithChildren, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { LabelFigures, PrintedNumber } from '../../domain/label/label-reading';
import type { Camera } from '../../ports/camera';
import type { LabelReader } from '../../ports/label-reader';
import { FileButton } from '../common/controls/file-button';
import { Notice } from '../common/controls/notice';
import { Progress } from '../common/controls/progress';
import { useTranslator } from '../common/language/language';
import type { Translator } from '../common/language/translator';
import { DownloadControls, useReaderDownload } from '../common/reader-download';
import type { LabelField } from './fill-form';
import { LabelCamera } from './label-camera';
import { problemMessage, troubleMessage } from './label-messages';
import { LabelPicture } from './label-picture';
import { useLabelReading } from './use-label-reading';
import './label-scan.css';

interface LabelScanProps {
  readonly labels: LabelReader;
  readonly camera: Camera;
  /** With nothing, an earlier reading no longer applies. */
  readonly onFigures: (figures: LabelFigures | undefined) => void;
  readonly onPick: (field: LabelField, number: PrintedNumber) => void;
}

function energySentence(t: Translator, { kcal, kJ, basis, unit }: LabelFigures): string {
  const energy = kcal ? `${t.number(kcal.value, 1)} kcal` : `${t.number(kJ?.value ?? 0, 1)} kJ`;
  if (basis === 'perServing') return t('The label gives {energy} per serving.', { energy });
  return unit
    ? t('The label gives {energy} per 100 {unit}.', { energy, unit })
    : t('The label gives {energy} per 100 g or ml: choose which below.', { energy });
}

/** On a phone the form is out of sight, under the picture. */
function Outcome({ figures }: { figures: LabelFigures }): ReactNode {
  const t = useTranslator();
  return (
    <p role="status">
      <strong>{energySentence(t, figures)}</strong>{' '}
      {figures.fat && figures.carbohydrate && figures.protein
        ? t('The marked figures agree with each other. Compare them with the label before you save.')
        : t('Only the marked figures could be checked. Compare them with the label, and tap or type any others.')}
    </p>
  );
}

export function LabelScan({
  labels,
  camera,
  onFigures,
  onPick,
  children,
}: PropsWithChildren<LabelScanProps>): ReactNode {
  const t = useTranslator();
  const download = useReaderDownload(labels);
  const { state, read, cancel } = useLabelReading(labels);
  const [isCameraOpen, setCameraOpen] = useState(false);
  const isReady = download.files?.state === 'ready';
  const label = state.status === 'read' ? state.label : undefined;
  const lacksFiles = state.status === 'failed' && state.problem === 'not-downloaded';

  const announce = useEffectEvent(onFigures);
  useEffect(() => announce(label?.reading.figures), [label]);

  // The browser may have cleared the files since they were last looked for.
  const { refresh } = download;
  useEffect(() => void (lacksFiles && refresh()), [lacksFiles, refresh]);

  const readWaitingPhoto = useEffectEvent(() => lacksFiles && state.picture instanceof Blob && read(state.picture));
  useEffect(() => void (isReady && readWaitingPhoto()), [isReady]);

  function take(picture: Blob | ImageBitmap[]): void {
    setCameraOpen(false);
    void read(picture);
  }

  return (
    <section className="card stack" aria-label={t('Label reader')}>
      {isCameraOpen ? (
        <LabelCamera camera={camera} onFrames={take} onClose={() => setCameraOpen(false)} />
      ) : (
        <p className="row">
          <FileButton accept="image/*" onFile={take}>
            {t('Scan a label')}
          </FileButton>
          {isReady && (
            <button type="button" onClick={() => setCameraOpen(true)}>
              {t('Use the camera')}
            </button>
          )}
        </p>
      )}
      {download.files && !isReady && !lacksFiles && (
        <p className="small muted">
          {t('A photo of the label can fill in this form. It is read on this device, after one download.')}
        </p>
      )}
      {state.status === 'failed' && (
        <Notice kind={lacksFiles ? 'note' : 'problem'}>{problemMessage(t, state.problem)}</Notice>
      )}
      <DownloadControls download={download} />
      {state.status === 'reading' && (
        <Progress label={t('Reading the label…')} share={state.progress} stop={t('Stop reading')} onStop={cancel} />
      )}
      {label?.reading.trouble && <Notice kind="warning">{troubleMessage(t, label.reading.trouble)}</Notice>}
      {label?.reading.figures && <Outcome figures={label.reading.figures} />}
      {children}
      {label && label.reading.numbers.length > 0 && !isCameraOpen && <LabelPicture label={label} onPick={onPick} />}
    </section>
  );
}
