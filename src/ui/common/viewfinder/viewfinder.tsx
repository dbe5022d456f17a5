import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import type { Barcode } from '../../../domain/barcode';
import type { BarcodeScanner } from '../../../ports/barcode-scanner';
import type { Camera, CameraState } from '../../../ports/camera';
import type { Clock } from '../../../ports/clock';
import { Icon } from '../controls/icon';
import { useTranslator } from '../language/language';
import type { Translator } from '../language/translator';
import { CameraControls } from './camera-controls';
import { LiveView } from './live-view';
import { cameraMessage, type Explanation } from './scan-messages';
import './viewfinder.css';

interface ViewfinderProps {
  readonly camera: Camera;
  readonly scanner: BarcodeScanner;
  readonly clock: Clock;
  readonly onBarcode: (barcode: Barcode) => void;
}

type Mode = 'scanning' | 'paused' | 'broken';

function standInText(t: Translator, mode: Mode, state: CameraState): Explanation | undefined {
  if (mode === 'paused') return [t('Paused'), t('The camera is off.')];
  if (mode === 'broken') return [t('The reader stopped working'), t('Resume to start it again, or type the code.')];
  if (state.status === 'failed') return cameraMessage(t, state);
  return state.status === 'live'
    ? undefined
    : [t('Starting the camera…'), t('If the browser asks, allow it. Pictures never leave this device.')];
}

/** Owns the camera: it runs while this is shown and not paused. */
export function Viewfinder({ camera, scanner, clock, onBarcode }: ViewfinderProps): ReactNode {
  const t = useTranslator();
  const state = useSyncExternalStore(camera.onChange, camera.state);
  const [mode, setMode] = useState<Mode>('scanning');
  const isScanning = mode === 'scanning';

  useEffect(() => {
    if (!isScanning) return;
    // After a refusal, only the user's own tap asks again.
    if (camera.state().status !== 'failed') camera.start();
    return camera.stop;
  }, [camera, isScanning]);

  const live = state.status === 'live' ? state : undefined;
  const hasFailed = isScanning && state.status === 'failed';
  const standIn = standInText(t, mode, state);
  return (
    <section className={hasFailed ? 'viewfinder failed' : 'viewfinder'} aria-label={t('Viewfinder')}>
      {isScanning && <LiveView {...{ live, scanner, clock, onBarcode }} onBroken={() => setMode('broken')} />}
      {standIn && (
        <div className="stand-in" role={hasFailed || mode === 'broken' ? 'alert' : undefined}>
          <h2>{standIn[0]}</h2>
          <p>{standIn[1]}</p>
          {hasFailed && (
            <p className="row">
              <button type="button" onClick={camera.start}>
                {t('Try again')}
              </button>
              <a className="button primary" href="?demo">
                {t('Try the demo')}
              </a>
            </p>
          )}
        </div>
      )}
      {!hasFailed && (
        <div className="camera-controls">
          {live && <CameraControls live={live} onAdjust={camera.adjust} />}
          <button type="button" onClick={() => setMode(isScanning ? 'paused' : 'scanning')}>
            <Icon name={isScanning ? 'pause' : 'scan'} />
            {isScanning ? <span className="wide-only">{t('Pause')}</span> : t('Resume')}
          </button>
        </div>
      )}
    </section>
  );
}
