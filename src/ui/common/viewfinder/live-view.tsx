import { type ReactNode, useCallback, useState } from 'react';
import type { Barcode } from '../../../domain/barcode';
import type { BarcodeScanner } from '../../../ports/barcode-scanner';
import type { LiveCamera } from '../../../ports/camera';
import type { Clock } from '../../../ports/clock';
import { useTranslator } from '../language/language';
import { liveAdvice } from './scan-messages';
import { useLiveScan } from './use-live-scan';

interface LiveViewProps {
  readonly live: LiveCamera | undefined;
  readonly scanner: BarcodeScanner;
  readonly clock: Clock;
  readonly onBarcode: (barcode: Barcode) => void;
  readonly onBroken: () => void;
}

/** The picture, with the outline of a barcode and advice on it. This alone renders again for each frame. */
export function LiveView({ live, scanner, clock, onBarcode, onBroken }: LiveViewProps): ReactNode {
  const t = useTranslator();
  const { outline, trouble } = useLiveScan(scanner, clock, onBarcode, onBroken);
  const [{ width, height }, setSize] = useState({ width: 16, height: 9 });
  const preview = live?.preview;
  const attach = useCallback(
    (video: HTMLVideoElement | null) => {
      if (video) video.srcObject = preview ?? null;
    },
    [preview],
  );

  if (!live) return null;
  return (
    <>
      <div className={live.mirrored ? 'preview mirrored' : 'preview'}>
        <video
          ref={attach}
          aria-label={t('Camera preview')}
          autoPlay
          muted
          playsInline
          onResize={({ currentTarget: video }) => setSize({ width: video.videoWidth, height: video.videoHeight })}
        />
        <svg viewBox={`0 0 ${width} ${height}`} preserveAspectRatio="xMidYMid slice" aria-hidden="true">
          {outline && (
            <polygon
              className={trouble && 'troubled'}
              points={outline.map(({ x, y }) => `${x * width},${y * height}`).join(' ')}
            />
          )}
        </svg>
      </div>
      <p className="advice" aria-live="polite">
        {trouble && liveAdvice(t, trouble, live)}
      </p>
    </>
  );
}
