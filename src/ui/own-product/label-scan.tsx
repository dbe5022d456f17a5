import { type PropsWithChildren, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { LabelFigures, PrintedNumber } from '../../domain/label/label-reading';
import type { Camera } from '../../ports/camera';
import type { LabelReader } from '../../ports/label-reader';
import { FileButton } from '../common/file-button';
import { formatNumber } from '../common/format';
import { Notice } from '../common/notice';
import { DownloadControls, Progress, useReaderDownload } from '../common/reader-download';
import type { LabelField } from './fill-form';
import { LabelCamera } from './label-camera';
import { PROBLEM_MESSAGES, TROUBLE_MESSAGES } from './label-messages';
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

function energySentence({ kcal, kJ, basis, unit }: LabelFigures): string {
  const energy = kcal ? `${formatNumber(kcal.value, 1)} kcal` : `${formatNumber(kJ?.value ?? 0, 1)} kJ`;
  if (basis === 'perServing') return `The label gives ${energy} per serving.`;
  return unit
    ? `The label gives ${energy} per 100 ${unit}.`
    : `The label gives ${energy} per 100 g or ml: choose which below.`;
}

/** On a phone the form is out of sight, under the picture. */
function Outcome({ figures }: { figures: LabelFigures }): ReactNode {
  return (
    <p role="status">
      <strong>{energySentence(figures)}</strong>{' '}
      {figures.fat && figures.carbohydrate && figures.protein
        ? 'The marked figures agree with each other. Compare them with the label before you save.'
        : 'Only the marked figures could be checked. Compare them with the label, and tap or type any others.'}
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
    <section className="card stack" aria-label="Label reader">
      {isCameraOpen ? (
        <LabelCamera camera={camera} onFrames={take} onClose={() => setCameraOpen(false)} />
      ) : (
        <p className="row">
          <FileButton accept="image/*" onFile={take}>
            Scan a label
          </FileButton>
          {isReady && (
            <button type="button" onClick={() => setCameraOpen(true)}>
              Use the camera
            </button>
          )}
        </p>
      )}
      {download.files && !isReady && !lacksFiles && (
        <p className="small muted">
          A photo of the label can fill in this form. It is read on this device, after one download.
        </p>
      )}
      {state.status === 'failed' && (
        <Notice kind={lacksFiles ? 'note' : 'problem'}>{PROBLEM_MESSAGES[state.problem]}</Notice>
      )}
      <DownloadControls download={download} />
      {state.status === 'reading' && (
        <Progress label="Reading the label…" share={state.progress} stop="Stop reading" onStop={cancel} />
      )}
      {label?.reading.trouble && <Notice kind="warning">{TROUBLE_MESSAGES[label.reading.trouble]}</Notice>}
      {label?.reading.figures && <Outcome figures={label.reading.figures} />}
      {children}
      {label && label.reading.numbers.length > 0 && !isCameraOpen && <LabelPicture label={label} onPick={onPick} />}
    </section>
  );
}
