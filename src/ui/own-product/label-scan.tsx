import { type PropsWithChildren, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import {
  type LabelFigures,
  type LabelReading,
  type PrintedNumber,
  type SureFigures,
  sureFigures,
} from '../../domain/label/label-reading';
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
  readonly onFigures: (figures: SureFigures | undefined) => void;
  readonly onPick: (field: LabelField, number: PrintedNumber, isBasisUnclear: boolean) => void;
}

function energyOf(t: Translator, { kcal, kJ }: SureFigures): string {
  return kcal ? `${t.number(kcal.value, 1)} kcal` : `${t.number(kJ?.value ?? 0, 1)} kJ`;
}

function energySentence(t: Translator, figures: LabelFigures): string {
  const [{ basis, unit }, energy] = [figures, energyOf(t, figures)];
  if (basis === 'perServing') return t('The label gives {energy} per serving.', { energy });
  return unit
    ? t('The label gives {energy} per 100 {unit}.', { energy, unit })
    : t('The label gives {energy} per 100 g or ml: choose which below.', { energy });
}

/** On a phone the form is out of sight, under the picture. */
function Outcome({ figures }: { figures: LabelFigures }): ReactNode {
  const t = useTranslator();
  return (
    <>
      <strong>{energySentence(t, figures)}</strong>{' '}
      {figures.fat && figures.carbohydrate && figures.protein
        ? t('The marked figures agree with each other. Compare them with the label before you save.')
        : t('Only the marked figures could be checked. Compare them with the label, and tap or type any others.')}
    </>
  );
}

function warningFor(t: Translator, reading: LabelReading): string | undefined {
  return reading.withoutBasis
    ? t(
        'The label gives {energy}, but it is not clear for what amount. Look at the label, and choose that under “Per” before you save.',
        { energy: energyOf(t, reading.withoutBasis) },
      )
    : troubleMessage(t, reading);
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
  const warning = label && warningFor(t, label.reading);
  const lacksFiles = state.status === 'failed' && state.problem === 'not-downloaded';

  const announce = useEffectEvent(onFigures);
  useEffect(() => announce(label && sureFigures(label.reading)), [label]);

  useEffect(() => {
    const shown = new AbortController();
    if (isReady) labels.keepWarm?.(shown.signal);
    return () => shown.abort();
  }, [labels, isReady]);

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
    <section className="card stack label-scan" aria-label={t('Label reader')}>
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
      {warning && <Notice kind="warning">{warning}</Notice>}
      <p role="status">{label?.reading.figures && <Outcome figures={label.reading.figures} />}</p>
      {children}
      {label && label.reading.numbers.length > 0 && !isCameraOpen && (
        <LabelPicture
          label={label}
          onPick={(field, number) => onPick(field, number, label.reading.trouble === 'unclear-basis')}
        />
      )}
    </section>
  );
}
