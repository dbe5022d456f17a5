import { type ReactNode, useCallback, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { Camera } from '../../ports/camera';
import { Notice } from '../common/controls/notice';
import { useTranslator } from '../common/language/language';
import { cameraMessage } from '../common/viewfinder/scan-messages';

/** About the last second. Pressing the button shakes the camera, so the newest frame is seldom the best. */
const [FRAMES_KEPT, EVERY_NTH_FRAME] = [6, 4];

interface LabelCameraProps {
  readonly camera: Camera;
  /** The listener owns the frames. */
  readonly onFrames: (frames: ImageBitmap[]) => void;
  readonly onClose: () => void;
}

/** Owns the camera: it runs while this is shown. */
export function LabelCamera({ camera, onFrames, onClose }: LabelCameraProps): ReactNode {
  const t = useTranslator();
  const state = useSyncExternalStore(camera.onChange, camera.state);
  const frames = useRef<ImageBitmap[]>([]);
  const [hasFrames, setHasFrames] = useState(false);

  useEffect(() => {
    let [seen, isShown] = [0, true];
    const unsubscribe = camera.onFrame(async (frame) => {
      const bitmap = seen++ % EVERY_NTH_FRAME === 0 && (await frame.take().catch(() => undefined));
      if (!bitmap) return;
      if (!isShown) return bitmap.close();
      if (frames.current.push(bitmap) > FRAMES_KEPT) frames.current.shift()?.close();
      setHasFrames(true);
    });
    camera.start();
    return () => {
      isShown = false;
      unsubscribe();
      camera.stop();
      for (const bitmap of frames.current.splice(0)) bitmap.close();
    };
  }, [camera]);

  const live = state.status === 'live' ? state : undefined;
  const preview = live?.preview;
  const attach = useCallback(
    (video: HTMLVideoElement | null) => {
      if (video) video.srcObject = preview ?? null;
    },
    [preview],
  );

  return (
    <>
      {state.status === 'failed' ? (
        <Notice kind="problem">
          {cameraMessage(t, state).map((sentence) => (
            <p key={sentence}>{sentence}</p>
          ))}
        </Notice>
      ) : (
        <>
          <video
            ref={attach}
            className={live?.mirrored ? 'label-camera mirrored' : 'label-camera'}
            aria-label={t('Camera preview')}
            autoPlay
            muted
            playsInline
          />
          <p className="small muted">{t('Fill the picture with the table and its headings, and hold it still.')}</p>
        </>
      )}
      <p className="row">
        <button
          type="button"
          className="primary"
          disabled={!live || !hasFrames}
          onClick={() => onFrames(frames.current.splice(0))}
        >
          {t('Read this label')}
        </button>
        <button type="button" onClick={onClose}>
          {t('Close the camera')}
        </button>
      </p>
    </>
  );
}
